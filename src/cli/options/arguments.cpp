#include "cli/options/arguments.hpp"

#include <algorithm>

// Regular expressions would take longer to set up than most problems take to solve.
#define CXXOPTS_NO_REGEX
#include <cxxopts.hpp>

#include "base/error.hpp"
#include "base/text.hpp"

namespace s5::cli {
namespace {

template <class Key>
const OptionSpec* find_spec(Key OptionSpec::*field, Key key) {
  const auto found = std::ranges::find(option_specs(), key, field);
  return found == option_specs().end() ? nullptr : &*found;
}

const OptionSpec* by_name(std::string_view name) { return find_spec(&OptionSpec::name, name); }

[[noreturn]] void fail_unknown(std::string_view word) {
  std::string_view stem = word.substr(std::min(word.find_first_not_of('-'), word.size()));
  stem = stem.substr(0, stem.find('='));
  const OptionSpec* best = nullptr;
  std::size_t longest = 2;
  for (const OptionSpec& spec : option_specs()) {
    const std::size_t shared = std::ranges::mismatch(stem, spec.name).in1 - stem.begin();
    if (shared <= longest) continue;
    longest = shared;
    best = &spec;
  }
  throw Error("unknown option " + cite(word) +
              (best == nullptr ? "; see s5sat --help"
                               : "; did you mean --" + std::string(best->name) + "?"));
}

// Rewrites the options as "--name" and "--name value", catching what cxxopts would misread: it
// takes -model for "-m -o del", and "-o --model" for a file called --model.
class Speller {
 public:
  explicit Speller(std::span<const char* const> words) : words_(words) {}

  std::vector<std::string> spell() {
    while (next_ < words_.size()) {
      const std::string_view word = words_[next_++];
      if (word == "--") {
        spelt_.insert(spelt_.end(), words_.begin() + next_ - 1, words_.end());
        break;
      }
      if (word.starts_with("--")) {
        spell_long(word);
      } else if (word.size() > 1 && word[0] == '-') {
        spell_letters(word);
      } else {
        spelt_.emplace_back(word);
      }
    }
    return spelt_;
  }

 private:
  void spell_long(std::string_view word) {
    const std::size_t equals = word.find('=');
    const OptionSpec* spec = by_name(word.substr(0, equals).substr(2));
    if (spec == nullptr) fail_unknown(word);
    spelt_.push_back("--" + std::string(spec->name));
    if (equals == std::string_view::npos) return take_value(*spec);
    if (spec->value.empty()) throw Error(spelt_.back() + " takes no value");
    spelt_.emplace_back(word.substr(equals + 1));
  }

  void spell_letters(std::string_view word) {
    if (by_name(word.substr(0, word.find('=')).substr(1)) != nullptr) fail_unknown(word);
    for (std::size_t i = 1; i < word.size(); ++i) {
      const OptionSpec* spec = find_spec(&OptionSpec::letter, word[i]);
      if (spec == nullptr) fail_unknown(word);
      spelt_.push_back("--" + std::string(spec->name));
      if (spec->value.empty()) continue;
      if (i + 1 == word.size()) return take_value(*spec);
      spelt_.emplace_back(word.substr(i + 1));
      return;
    }
  }

  void take_value(const OptionSpec& spec) {
    if (spec.value.empty()) return;
    if (next_ == words_.size() || is_option(words_[next_], spec)) {
      throw Error(spelt_.back() + " needs a value: " + std::string(spec.value));
    }
    spelt_.emplace_back(words_[next_++]);
  }

  // As the value of an option that takes a formula, "-q" is a negated atom.
  static bool is_option(std::string_view word, const OptionSpec& owner) {
    if (word.starts_with("--")) return by_name(word.substr(0, word.find('=')).substr(2)) != nullptr;
    return owner.value != "TEXT" && word.size() == 2 && word[0] == '-' && is_lower(word[1]);
  }

  std::span<const char* const> words_;
  std::size_t next_ = 0;
  std::vector<std::string> spelt_ = {"s5sat"};
};

}  // namespace

Arguments split_arguments(std::span<const char* const> words) {
  const std::vector<std::string> spelt = Speller(words).spell();
  std::vector<const char*> pointers;
  pointers.reserve(spelt.size());
  for (const std::string& word : spelt) pointers.push_back(word.c_str());

  cxxopts::Options parser("s5sat");
  for (const OptionSpec& spec : option_specs()) {
    const std::string name(spec.name);
    if (std::ranges::find(spelt, "--" + name) == spelt.end()) continue;
    parser.add_options()(
        name, "", spec.value.empty() ? cxxopts::value<bool>() : cxxopts::value<std::string>());
  }
  const cxxopts::ParseResult result =
      parser.parse(static_cast<int>(pointers.size()), pointers.data());
  Arguments arguments;
  for (const cxxopts::KeyValue& given : result.arguments()) {
    arguments.options.push_back({by_name(given.key()), given.value()});
  }
  arguments.operands = result.unmatched();
  return arguments;
}

}  // namespace s5::cli
