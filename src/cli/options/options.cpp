#include "cli/options/options.hpp"

#include <algorithm>
#include <charconv>
#include <cstdlib>

#include "base/error.hpp"
#include "base/text.hpp"
#include "cli/options/arguments.hpp"

namespace s5::cli {
namespace {

using Given = Arguments::Given;

std::string flag(const Given& given) { return "--" + std::string(given.spec->name); }

[[noreturn]] void fail_value(const Given& given, const std::string& expected) {
  throw Error(flag(given) + " needs " + expected + ", not " + cite(given.value));
}

std::uint32_t integer(const Given& given, std::uint32_t least, std::uint32_t most = UINT32_MAX) {
  std::uint32_t number = 0;
  const std::string& text = given.value;
  const std::errc fault = std::from_chars(text.data(), text.data() + text.size(), number).ec;
  if (!is_number(text) || fault != std::errc() || number < least || number > most) {
    fail_value(given,
               "a whole number from " + std::to_string(least) + " to " + std::to_string(most));
  }
  return number;
}

double seconds(const Given& given) {
  constexpr double longest = 1e9;
  // Not every standard library has from_chars for these.
  char* end = nullptr;
  const double number = std::strtod(given.value.c_str(), &end);
  const bool is_decimal = given.value.find_first_not_of("0123456789.eE+-") == std::string::npos;
  if (!is_decimal || *end != '\0' || !(number > 0 && number <= longest)) {
    fail_value(given, "a positive number of seconds, up to 1e9");
  }
  return number;
}

// The value's position among the option's choices.
std::size_t position(const Given& given) {
  std::string_view choices = given.spec->choices;
  for (std::size_t at = 0; !choices.empty(); ++at) {
    const std::string_view name = choices.substr(0, choices.find(' '));
    if (is_keyword(given.value, name)) return at;
    choices.remove_prefix(std::min(name.size() + 1, choices.size()));
  }
  fail_value(given, "one of '" + std::string(given.spec->choices) + "'");
}

// The values are in the order of the option's choices.
template <class Value>
Value choice(const Given& given, std::initializer_list<Value> values) {
  return std::data(values)[position(given)];
}

std::string path(const Given& given) {
  if (given.value.empty()) fail_value(given, "a file name");
  return given.value;
}

void apply(const Given& given, Options& options) {
  constexpr std::uint32_t most_threads = 256;
  const auto is = [&](std::string_view name) { return given.spec->name == name; };
  SearchOptions& search = options.search;
  if (is("formula")) options.formula = given.value;
  if (is("format")) options.format = named_formats[position(given)].format;
  if (is("logic")) options.all_logics = is_keyword(given.value, "all");
  if (is("logic") && !options.all_logics) options.logic = logics_called(given.value);
  if (is("valid")) options.valid = true;
  if (is("global") || is("pairwise")) options.global = true;
  if (is("pairwise")) options.pairwise = true;
  if (is("goal")) options.assumptions.emplace_back(Role::Goal, given.value);
  if (is("premise")) options.assumptions.emplace_back(Role::Local, given.value);
  if (is("axiom")) options.assumptions.emplace_back(Role::Global, given.value);
  if (is("problem")) options.problem = integer(given, 0);
  if (is("model") || is("minimal") || is("pairwise") || is("explain")) options.model = true;
  if (is("minimal")) options.minimal = true;
  if (is("core")) options.core = true;
  if (is("proof")) options.proof = path(given);
  if (is("explain")) options.explain = true;
  if (is("json")) options.json = true;
  if (is("dot")) options.dot = path(given);
  if (is("csv")) options.csv = path(given);
  if (is("output")) options.output = path(given);
  if (is("to")) {
    options.target = choice(given, {Target::Intohylo, Target::Plain, Target::Tptp, Target::S5nf});
  }
  if (is("encoding")) {
    search.clauses.encoding =
        choice(given, {Encoding::Lazy, Encoding::Reach, Encoding::Full, Encoding::He});
  }
  if (is("conflicts") || is("all")) search.clauses.entailments.conflicts = true;
  if (is("boxes") || is("all")) search.clauses.entailments.boxes = true;
  if (is("diamonds") || is("all")) search.clauses.entailments.diamonds = true;
  if (is("share-worlds")) search.clauses.share_worlds = true;
  if (is("no-simplify")) options.search.simplify = false;
  if (is("threads")) search.threads = integer(given, 1, most_threads);
  if (is("seed")) search.sat.seed = integer(given, 0);
  if (is("time-limit")) options.time_limit = seconds(given);
  if (is("memory-limit")) options.memory_limit = integer(given, 1);
  if (is("stats")) options.stats = true;
  if (is("verbose")) options.verbose = true;
  if (is("quiet")) options.quiet = true;
}

std::string command_name(const Options& options) {
  return std::string(command_specs()[static_cast<std::size_t>(options.command)].name);
}

void take_command(std::vector<std::string>& operands, Options& options) {
  if (operands.empty()) return;
  const auto found = std::ranges::find(command_specs(), operands.front(), &CommandSpec::name);
  if (found == command_specs().end()) return;
  options.command = static_cast<Command>(found - command_specs().begin());
  operands.erase(operands.begin());
}

void take_files(std::vector<std::string> operands, Options& options) {
  const auto fail_usage = [&](const std::string& fault) {
    throw Error(fault + "; usage: s5sat " + command_name(options) + " " +
                std::string(command_specs()[static_cast<std::size_t>(options.command)].arguments));
  };
  if (std::ranges::count(operands, "") > 0) throw Error("a file name cannot be empty");
  if (std::ranges::count(operands, "-") > 1) throw Error("standard input can be read only once");
  if (options.command == Command::Decode || options.command == Command::Check ||
      options.command == Command::Verify) {
    if (operands.size() < (options.formula ? 1U : 2U)) fail_usage("a file is missing");
    options.evidence = operands.back();
    operands.pop_back();
  }
  if (options.formula && !operands.empty()) {
    throw Error("-e takes the place of FILE, but " + cite(operands.front()) +
                " is given too; a formula needs quotes around it");
  }
  if (operands.size() > 1 && options.command != Command::Solve) fail_usage("too many files");
  if (operands.empty() && !options.formula) operands.emplace_back("-");
  options.files = std::move(operands);
}

void list_features(Options& options, std::span<const Given> all) {
  const auto ask = [&](bool asked, Feature feature, std::string name) {
    if (asked) options.features.emplace_back(feature, std::move(name));
  };
  const Encoding encoding = options.search.clauses.encoding;
  ask(options.command == Command::Dimacs || options.command == Command::Decode, Feature::Cnf,
      command_name(options));
  ask(options.target == Target::S5nf, Feature::NormalForm, "--to s5nf");
  ask(options.minimal, Feature::SmallestModel, "--minimal");
  ask(options.pairwise, Feature::SmallestModel, "--pairwise");
  ask(options.command == Command::Verify, Feature::Search, "a proof");
  for (const Given& given : all) {
    const std::string_view name = given.spec->name;
    ask(is_among(name, "proof core seed encoding") ||
            (name == "threads" && options.search.threads > 1),
        Feature::Search, flag(given));
    ask(name == "no-simplify", Feature::NormalForm, flag(given));
    ask(name == "encoding" && encoding != Encoding::Lazy, Feature::Encoding,
        flag(given) + " " + given.value);
    ask(is_among(name, "conflicts boxes diamonds all share-worlds"), Feature::Encoding,
        flag(given));
  }
}

void check_combination(const Options& options) {
  const auto refuse = [](bool condition, const char* message) {
    if (condition) throw Error(message);
  };
  const auto [encoding, entailments, share_worlds] = options.search.clauses;
  const bool converts = options.command == Command::Convert;
  refuse(encoding == Encoding::Lazy && options.command != Command::Solve,
         "lazy is a search, and has no CNF: choose --encoding reach, full or he");
  refuse(encoding == Encoding::He &&
             (entailments.conflicts || entailments.boxes || entailments.diamonds),
         "--conflicts, --boxes, --diamonds and --all need --encoding full, reach or lazy");
  refuse(share_worlds && options.proof,
         "--share-worlds cannot have a --proof: a shared world stands for no one world of a model");
  refuse(share_worlds && encoding != Encoding::Full && encoding != Encoding::Reach,
         "--share-worlds needs --encoding reach or full");
  refuse(converts && !options.target, "convert needs --to intohylo, plain, tptp or s5nf");
  refuse(converts && !options.search.simplify && options.target != Target::S5nf,
         "--no-simplify applies to convert only with --to s5nf");
  refuse(options.all_logics && options.command != Command::Solve,
         "--logic all applies only to solve: choose one logic");
  refuse(options.verbose && options.quiet, "--verbose and --quiet contradict each other");
}

void check_side_file(const SideFile& file, const Options& options) {
  const auto& [flag, verb, path] = file;
  if (path == "-") throw Error(flag + " needs a file, as standard output carries the answer");
  if (options.all_logics)
    throw Error(flag + " writes one answer, but --logic all gives fifteen: choose one logic");
  if (options.files.size() > 1)
    throw Error(flag + " " + verb + " one problem, but there are several");
  if (flag != "--csv" && path == options.csv && !path.starts_with("/dev/"))
    throw Error(flag + " and --csv would both write " + cite(path));
}

}  // namespace

std::vector<SideFile> Options::side_files() const {
  std::vector<SideFile> all;
  if (dot) all.push_back({"--dot", "draws", *dot});
  if (csv) all.push_back({"--csv", "lists", *csv});
  if (proof) all.push_back({"--proof", "proves", *proof});
  return all;
}

Options parse_options(std::span<const char* const> words) {
  Arguments arguments = split_arguments(words);
  Options options;
  for (const Given& given : arguments.options) {
    options.help |= given.spec->name == "help";
    options.version |= given.spec->name == "version";
  }
  if (options.help || options.version) return options;

  take_command(arguments.operands, options);
  if (options.command != Command::Solve) options.search.clauses.encoding = Encoding::Reach;
  for (const Given& given : arguments.options) {
    const OptionSpec& spec = *given.spec;
    if (!spec.applies_to(options.command)) {
      throw Error(flag(given) + " does not apply to " + command_name(options));
    }
    const bool repeatable = spec.value.empty() || spec.name == "premise" || spec.name == "axiom";
    if (!repeatable && std::ranges::count(arguments.options, &spec, &Given::spec) > 1) {
      throw Error(flag(given) + " is given more than once");
    }
    apply(given, options);
  }
  take_files(std::move(arguments.operands), options);
  check_combination(options);
  for (const SideFile& file : options.side_files()) check_side_file(file, options);
  list_features(options, arguments.options);
  for (const auto& [feature, name] : options.features) {
    if (options.all_logics && feature != Feature::Search)
      throw Error(name + " needs S5, so it cannot have --logic all");
  }
  return options;
}

}  // namespace s5::cli
