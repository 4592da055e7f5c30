// Questions about a range of bicycles. Each world is a bicycle in the range, and the actual world
// is the one that a customer is ordering.

#include <iostream>
#include <s5sat/s5sat.hpp>

namespace {

using s5sat::Formula;
using s5sat::Result;

const char* yes_or_no(bool answer) { return answer ? "yes" : "no"; }

void ask_questions() {
  s5sat::Solver range;
  const Formula electric = range.atom("electric");
  const Formula folding = range.atom("folding");
  const Formula cargo = range.atom("cargo");
  const Formula light = range.atom("light");

  // Rules for every bicycle, built with operators or parsed.
  range.add_global(implies(cargo, electric));
  range.add_global(range.parse("(electric -> battery) & (battery -> ~light)"));
  // What the range must offer.
  range.add(diamond(cargo) & diamond(folding & light));

  const auto possible = [&](const Formula& f) { return range.solve({f}) == Result::Satisfiable; };
  const auto follows = [&](const Formula& f) { return range.solve({~f}) == Result::Unsatisfiable; };

  std::cout << "Can all of this be met? " << yes_or_no(range.solve() == Result::Satisfiable)
            << '\n';
  std::cout << "Must some bicycle have a battery? " << yes_or_no(follows(range.parse("<>battery")))
            << '\n';
  std::cout << "Can every bicycle be electric? " << yes_or_no(possible(box(electric))) << '\n';

  if (possible(folding & cargo)) {
    std::cout << "A folding cargo bicycle is:";
    const std::vector<s5sat::World> worlds = range.model();
    for (const std::string& atom : worlds.front()) std::cout << ' ' << atom;
    std::cout << '\n';
  }

  if (range.solve({folding, cargo, light}) == Result::Unsatisfiable) {
    std::cout << "These wishes clash:";
    for (const Formula& wish : range.failed_assumptions()) {
      std::cout << (wish == folding ? " folding" : wish == cargo ? " cargo" : " light");
    }
    std::cout << '\n';
  }

  // The knowledge base grows, and the solver keeps what it has learnt.
  range.add_global(~(folding & electric));
  std::cout << "With no electric folding bicycles, can a cargo bicycle fold? "
            << yes_or_no(possible(diamond(folding & cargo))) << '\n';
}

}  // namespace

int main() {
  try {
    ask_questions();
  } catch (const s5sat::Error& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}
