#include "explain/words/citations.hpp"

#include <algorithm>
#include <unordered_map>

#include "base/text.hpp"
#include "write/formula_writer.hpp"

namespace s5 {
namespace {

std::string name_of(const Label& label) {
  if (!label.name.empty()) return cite(label.name);
  const bool is_option = label.file == "--premise" || label.file == "--axiom";
  return is_option ? "the " + label.file.substr(2) : "line " + std::to_string(label.line);
}

}  // namespace

Citations::Citations(const Problem& problem) : problem_(problem) {
  std::vector<std::size_t> numbers;
  std::unordered_map<std::string, unsigned> uses;
  for (std::size_t i = 0; i < problem.statements.size(); ++i) {
    if (problem.statements[i].role == Role::Goal) continue;
    names_.push_back(problem.labels.empty() ? "" : name_of(problem.labels[i]));
    numbers.push_back(i + 1);
    ++uses[names_.back()];
  }
  // Formulas that share a line go by their positions, as in a core.
  for (std::size_t i = 0; i < names_.size(); ++i) {
    if (names_[i].empty() || uses[names_[i]] > 1)
      names_[i] = "formula " + std::to_string(numbers[i]);
  }
  if (problem.asks_validity()) names_.emplace_back("the denied goal");
}

std::string Citations::in_full(std::size_t position, Monitor& monitor) const {
  constexpr std::size_t longest_goal = 200;
  const bool labelled = !problem_.labels.empty();
  std::string text;
  const std::vector<std::size_t> statements = statements_behind(problem_, {&position, 1});
  for (const std::size_t i : statements) {
    if (text.size() > longest_goal) break;
    if (!text.empty()) text += "; ";
    text += labelled ? problem_.labels[i].text
                     : short_text(problem_.formulas, problem_.statements[i].formula, monitor);
  }
  const auto [formula, role] = problem_.statements[statements.front()];
  const std::size_t line = labelled ? problem_.labels[statements.front()].line : 0;
  const bool in_one_place = names_[position].starts_with("formula") && line > 1;
  return names_[position] + (in_one_place ? " (line " + std::to_string(line) + ")" : "") +
         (role == Role::Global && !(labelled && problem_.labels[statements.front()].says_global)
              ? ", in all worlds: "
              : ": ") +
         (role != Role::Goal                      ? text
          : problem_.formulas.is_intuitionistic() ? shortened(text, longest_goal) + " fails"
                                                  : "not (" + shortened(text, longest_goal) + ")");
}

std::string joined(const std::vector<std::string>& items) {
  constexpr std::size_t most = 8;
  std::string text;
  for (std::size_t i = 0; i < std::min(items.size(), most); ++i) {
    text.append(i == 0 ? "" : i + 1 == items.size() ? " and " : ", ").append(items[i]);
  }
  return items.size() > most ? text + " and " + std::to_string(items.size() - most) + " more"
                             : text;
}

std::string listed(std::vector<std::string> names) {
  std::vector<std::string> groups;
  for (const std::string noun : {"line", "formula", "step"}) {
    std::vector<std::string> numbers;
    std::erase_if(names, [&](const std::string& name) {
      if (name.starts_with(noun + " ")) numbers.push_back(name.substr(noun.size() + 1));
      return name.starts_with(noun + " ");
    });
    std::ranges::sort(numbers, {}, [](const std::string& number) { return std::stoull(number); });
    if (!numbers.empty())
      groups.push_back(noun + (numbers.size() > 1 ? "s " : " ") + joined(numbers));
  }
  groups.insert(groups.begin(), names.begin(), names.end());
  return joined(groups);
}

std::string capitalised(std::string text) {
  if (is_lower(text[0])) text[0] = static_cast<char>(text[0] - 'a' + 'A');
  return text;
}

}  // namespace s5
