#include "read/choose.hpp"

#include <cstdlib>

namespace s5 {
namespace {

// As in "1-3, 7".
std::string numbers_of(const std::vector<Problem>& problems) {
  std::vector<std::pair<std::string, std::string>> runs;
  std::string next;
  for (const Problem& problem : problems) {
    const std::string number = problem.name.substr(problem.name.rfind(':') + 1);
    if (number != next) runs.emplace_back(number, number);
    runs.back().second = number;
    next = std::to_string(std::strtoull(number.c_str(), nullptr, 10) + 1);
  }
  std::string text;
  for (const auto& [first, last] : runs) {
    text.append(text.empty() ? "" : ", ").append(first).append(first == last ? "" : "-" + last);
  }
  return text;
}

}  // namespace

void choose_problem(Input& input, std::size_t number, std::string_view option) {
  if (input.format != Format::Lwb)
    throw Error(std::string(option) + " applies only to an LWB file");
  const std::string ending = ":" + std::to_string(number);
  std::erase_if(input.problems, [&](const Problem& p) { return !p.name.ends_with(ending); });
  if (input.problems.empty()) throw Error("there is no formula " + std::to_string(number));
}

Problem& only_problem(Input& input, std::string_view option) {
  if (input.problems.size() == 1) return input.problems.front();
  throw Error("this file has " + std::to_string(input.problems.size()) +
              " problems: choose one with " + std::string(option) + ", from " +
              numbers_of(input.problems));
}

}  // namespace s5
