#include <doctest/doctest.h>

#include <random>

#include "formula/numbering.hpp"
#include "search/engine.hpp"
#include "support/brute_force.hpp"
#include "support/property.hpp"
#include "support/random_formulas.hpp"
#include "verify/verify.hpp"

namespace s5::test {
namespace {

// Changes a sign or a digit, swaps a rule, or drops or repeats a line.
std::string mutated(std::string proof, std::mt19937& random) {
  const std::size_t at = random() % proof.size();
  const std::size_t begin = proof.rfind('\n', at) + 1;
  const std::size_t end = proof.find('\n', at) + 1;
  const std::size_t word = proof.find_first_of(" \n", at) + 1;
  switch (random() % 5) {
    case 0: return proof[word] == '-' ? proof.erase(word, 1) : proof.insert(word, "-");
    case 1: return proof.replace(word, 1, std::to_string(random() % 10));
    case 2: return proof.erase(begin, end - begin);
    case 3: return proof.insert(begin, proof.substr(begin, end - begin));
    default:
      return proof.compare(begin, 4, "in 0") == 0 ? proof.replace(begin, 4, "by")
                                                  : proof.insert(begin, "by\n");
  }
}

// The proof with each of its assumptions changed as the neighbour's are, so that it gets further.
std::string adapted(std::string proof, const Numbering& numbering, Formula root) {
  const std::string old = "given " + std::to_string(numbering.of(root)) + "\n";
  for (std::size_t at = 0; (at = proof.find(old)) != std::string::npos;) {
    proof.replace(at, old.size(), "given " + std::to_string(numbering.of(~root)) + "\n");
  }
  return proof;
}

TEST_CASE("no mutated proof verifies for a satisfiable neighbour of its problem") {
  unsigned neighbours = 0;
  for (std::uint32_t seed = 0; seed < case_count(300); ++seed) {
    const Case given = random_case(seed, 3);
    Monitor monitor;
    Writer proof;
    Engine engine(given.formulas, {.clauses = {seed % 2 == 0 ? Encoding::Lazy : Encoding::Reach}},
                  monitor);
    for (const Formula root : given.roots) engine.add(root);
    engine.prove_to(proof);
    if (engine.solve()) continue;
    std::mt19937 random(seed);
    for (std::size_t i = 0; i < given.roots.size(); ++i) {
      std::vector<Formula> neighbour = given.roots;
      neighbour[i] = ~neighbour[i];
      if (!is_satisfiable(given.formulas, neighbour)) continue;
      ++neighbours;
      const std::string start =
          adapted(proof.text(), Numbering(given.formulas, neighbour), given.roots[i]);
      for (int attempt = 0; attempt < 40; ++attempt) {
        std::string text = attempt % 2 == 0 ? start : proof.text();
        for (int changes = attempt / 2 % 4; changes > 0; --changes)
          text = mutated(text + "\n", random);
        REQUIRE_MESSAGE(verify::check_proof(given.formulas, neighbour, text, monitor), text);
      }
    }
  }
  CHECK_GT(neighbours, 100);
}

}  // namespace
}  // namespace s5::test
