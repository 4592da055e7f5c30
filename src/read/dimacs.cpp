#include "read/dimacs.hpp"

#include <map>
#include <optional>

#include "base/limits.hpp"
#include "read/dimacs_names.hpp"
#include "read/reading.hpp"
#include "text/words.hpp"

namespace s5 {
namespace {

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
    const DimacsNames names(source_, variables_, options_.warn, monitor_);
    // In their order, as a model lists them. A header alone must not fill the memory.
    for (std::size_t variable = 1; variable <= std::min(variables_, source_.text.size());
         ++variable) {
      monitor_.tick();
      atoms_.push_back(names.add_atom(variable, problem_.formulas));
    }
    read_clauses(words, names);
    // A variable in no clause is a feature all the same. One past the limit is enough to refuse.
    for (std::size_t variable = 1; variable <= std::min(variables_, limits::features + 1);
         ++variable)
      atom(variable, names);
    for (const std::size_t variable : names.named_variables()) atom(variable, names);
    if (problem_.statements.empty()) state(verum, 0, "true");
  }

 private:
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

  Formula atom(std::size_t variable, const DimacsNames& names) {
    if (variable <= atoms_.size()) return atoms_[variable - 1];
    const auto known = far_atoms_.find(variable);
    if (known != far_atoms_.end()) return known->second;
    return far_atoms_[variable] = names.add_atom(variable, problem_.formulas);
  }

  void read_clauses(Words& words, const DimacsNames& names) {
    // The files of SATLIB end with the lines "%" and "0".
    bool closed = false;
    while (words.next_line()) {
      std::string_view word = words.word();
      closed |= word == "%" && problem_.statements.size() == clauses_;
      if (is_comment(word)) continue;
      for (; !word.empty(); word = words.word()) {
        if (!closed || word != "0") read_literal(words, word, names);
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

  void read_literal(const Words& words, std::string_view word, const DimacsNames& names) {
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
    *variable == 0 ? end_clause() : clause_.push_back(atom(*variable, names).negated_if(negated));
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
