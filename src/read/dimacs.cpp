#include "read/dimacs.hpp"

#include <charconv>
#include <map>
#include <optional>

#include "base/limits.hpp"
#include "read/reading.hpp"
#include "text/words.hpp"

namespace s5 {
namespace {

std::optional<std::size_t> number_in(std::string_view word) {
  std::size_t number = 0;
  if (!is_number(word)) return std::nullopt;
  const bool fits =
      std::from_chars(word.data(), word.data() + word.size(), number).ec == std::errc();
  return fits ? number : SIZE_MAX;
}

bool is_comment(std::string_view first_word) {
  return first_word[0] == 'c' || first_word[0] == '%' || first_word[0] == '#';
}

class DimacsReader {
 public:
  DimacsReader(const Source& source, Problem& problem, const ReadOptions& options, Monitor& monitor)
      : source_(source), problem_(problem), options_(options), monitor_(monitor) {}

  void read() {
    Words words(source_);
    read_header(words);
    read_names();
    // In their order, as a model lists them. A header alone must not fill the memory.
    for (std::size_t variable = 1; variable <= std::min(variables_, source_.text.size());
         ++variable) {
      atoms_.push_back(new_atom(variable));
    }
    read_clauses(words);
    if (problem_.statements.empty()) state(verum, 0, "true");
  }

 private:
  struct Name {
    std::string text;
    std::size_t offset;
    bool is_phrase;  // Several words, which may be a comment that only starts with a number.
  };

  void read_header(Words& words) {
    std::string_view word;
    do word = words.next_line() ? words.word() : "";
    while (!word.empty() && is_comment(word));
    if (word != "p") words.fail("expected the line 'p cnf VARIABLES CLAUSES'");
    if (word = words.word(); word != "cnf") words.fail("expected 'cnf', found " + cite(word));
    for (std::size_t* count : {&variables_, &clauses_}) {
      const std::optional<std::size_t> number = number_in(words.word());
      if (!number) words.fail("expected the numbers of variables and clauses");
      if (*number > limits::nodes)
        words.fail("this exceeds the limit of " + std::to_string(limits::nodes));
      *count = *number;
    }
    if (!words.word().empty()) words.fail("expected the end of the header");
  }

  // A name may come anywhere in the file.
  void read_names() {
    for (Words words(source_); words.next_line(); monitor_.tick()) {
      if (words.word() != "c") continue;
      const std::size_t variable = number_in(words.word()).value_or(0);
      if (variable == 0 || variable > variables_) continue;
      const std::string_view first = words.word();
      Name name = {std::string(first), words.offset(), false};
      for (std::string_view word; !(word = words.word()).empty(); name.is_phrase = true) {
        name.text.append(" ").append(word);
      }
      if (name.text.size() > 2 && name.text.front() == '"' && name.text.back() == '"') {
        name = {name.text.substr(1, name.text.size() - 2), name.offset, false};
      }
      if (!first.empty()) add_name(variable, std::move(name));
    }
  }

  void add_name(std::size_t variable, Name name) {
    if (printable(name.text) != name.text)
      source_.fail(name.offset, "a control character in a name");
    const auto [known, fresh] = names_.try_emplace(variable, name);
    if (fresh || name.is_phrase || known->second.text == name.text) return;
    if (!known->second.is_phrase) {
      source_.fail(name.offset, "variable " + std::to_string(variable) + " is called " +
                                    cite(known->second.text) + " already");
    }
    known->second = std::move(name);
  }

  Formula new_atom(std::size_t variable) {
    monitor_.tick();
    const auto named = names_.find(variable);
    const std::string name =
        named != names_.end() ? named->second.text : "p" + std::to_string(variable);
    if (problem_.formulas.find_atom(name) == none) return problem_.formulas.atom(name);
    const auto first =
        std::ranges::find(names_, name, [](const auto& one) { return one.second.text; });
    source_.fail((named != names_.end() ? named : first)->second.offset,
                 "two variables are called " + cite(name));
  }

  Formula atom(std::size_t variable) {
    if (variable <= atoms_.size()) return atoms_[variable - 1];
    const auto known = far_atoms_.find(variable);
    return known != far_atoms_.end() ? known->second : far_atoms_[variable] = new_atom(variable);
  }

  void read_clauses(Words& words) {
    // The files of SATLIB end with the lines "%" and "0".
    bool closed = false;
    while (words.next_line()) {
      std::string_view word = words.word();
      closed |= word == "%" && problem_.statements.size() == clauses_;
      if (is_comment(word)) continue;
      for (; !word.empty(); word = words.word()) {
        if (!closed || word != "0") read_literal(words, word);
      }
    }
    const std::size_t end = source_.text.find_last_not_of(" \t\r\n") + 1;
    if (!clause_.empty()) source_.fail(end, "the last clause lacks its 0: is the input cut off?");
    if (problem_.statements.size() < clauses_) {
      source_.fail(end, "the header promises " + counted(clauses_, "clause") +
                            ", but the input ends after " +
                            std::to_string(problem_.statements.size()) + ": is it cut off?");
    }
  }

  void read_literal(const Words& words, std::string_view word) {
    monitor_.tick();
    const bool negated = word[0] == '-';
    const std::optional<std::size_t> variable = number_in(word.substr(negated ? 1 : 0));
    if (!variable || (negated && *variable == 0))
      words.fail("expected a literal, found " + cite(word));
    if (*variable > variables_)
      words.fail("the header declares only " + counted(variables_, "variable"));
    if (clause_.empty()) begin_ = words.offset();
    if (problem_.statements.size() == clauses_)
      words.fail("the header declares only " + counted(clauses_, "clause"));
    *variable == 0 ? end_clause() : clause_.push_back(atom(*variable).negated_if(negated));
  }

  void end_clause() {
    Formulas& formulas = problem_.formulas;
    Formula all = clause_.empty() ? falsum : clause_.front();
    for (std::size_t i = 1; i < clause_.size(); ++i)
      all = formulas.binary(Kind::Or, all, clause_[i]);
    std::string text;
    for (std::size_t i = 0; options_.labels && i < clause_.size() && text.size() <= longest_label;
         ++i) {
      text.append(i > 0 ? " | " : "").append(clause_[i].negated() ? "~" : "");
      text += formulas.name(formulas[clause_[i]].atom());
    }
    state(all, begin_, clause_.empty() ? "false" : text);
    clause_.clear();
  }

  void state(Formula formula, std::size_t offset, const std::string& text) {
    problem_.statements.push_back(in_default_role(problem_, formula, options_));
    if (!options_.labels) return;
    line_ += source_.line_breaks(std::exchange(counted_offset_, offset), offset);
    problem_.labels.push_back({"", source_.name, line_, shortened(text, longest_label)});
  }

  const Source& source_;
  Problem& problem_;
  const ReadOptions& options_;
  Monitor& monitor_;
  std::size_t variables_ = 0;
  std::size_t clauses_ = 0;
  std::map<std::size_t, Name> names_;
  std::vector<Formula> atoms_;
  std::map<std::size_t, Formula> far_atoms_;
  std::vector<Formula> clause_;
  std::size_t begin_ = 0;  // Of that clause.
  std::size_t counted_offset_ = 0;
  std::size_t line_ = 1;
};

}  // namespace

void read_dimacs(const Source& source, Problem& problem, const ReadOptions& options,
                 Monitor& monitor) {
  DimacsReader(source, problem, options, monitor).read();
}

}  // namespace s5
