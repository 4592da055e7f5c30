#include "exchange/sat_output.hpp"

#include <charconv>
#include <optional>

#include "text/words.hpp"

namespace s5 {
namespace {

using Claim = SatOutput::Claim;

std::optional<Claim> claim_of(std::string_view word) {
  if (word == "SATISFIABLE" || word == "SAT") return Claim::Satisfiable;
  if (word == "UNSATISFIABLE" || word == "UNSAT") return Claim::Unsatisfiable;
  if (word == "UNKNOWN" || word == "INDET" || word == "INDETERMINATE") return Claim::Unknown;
  return std::nullopt;
}

class Assignment {
 public:
  explicit Assignment(std::uint32_t variables) : values(std::size_t{variables} + 1) {}

  // Reads `word` and the rest of its line.
  void read(std::string_view word, Words& words, Monitor& monitor) {
    for (; !word.empty(); word = words.word()) {
      monitor.tick();
      if (ended) words.fail("a value after the 0 that ends the assignment");
      started = true;
      const bool negative = word.starts_with('-');
      const std::string_view digits = word.substr(negative ? 1 : 0);
      if (!is_number(digits)) words.fail("expected a literal, found " + cite(word));
      std::size_t variable = values.size();  // Stays so if the number overflows.
      std::from_chars(digits.data(), digits.data() + digits.size(), variable);
      if (variable >= values.size()) {
        words.fail("the assignment does not fit the CNF, which has only " +
                   std::to_string(values.size() - 1) +
                   " variables: decode needs the same problem and options as dimacs");
      }
      const std::int8_t value = negative ? -1 : 1;
      if (values[variable] == -value) words.fail("this variable is given both values");
      values[variable] = value;
      ended = variable == 0;
    }
  }

  std::vector<std::int8_t> values;
  bool started = false;
  bool ended = false;
};

}  // namespace

SatOutput read_sat_output(const Source& source, std::uint32_t variables, Monitor& monitor) {
  std::optional<Claim> claim;
  Assignment assignment(variables);
  bool minisat = false;
  bool gave_up = false;
  for (Words words(source); words.next_line();) {
    monitor.tick();
    const std::string_view tag = words.word();
    if (tag == "s" || claim_of(tag)) {
      if (claim) words.fail("a second answer: give the output of one run");
      minisat = tag != "s";
      claim = claim_of(minisat ? tag : words.word());
      if (!claim) words.fail("expected SATISFIABLE, UNSATISFIABLE or UNKNOWN");
    } else if (tag == "v") {
      assignment.read(words.word(), words, monitor);
    } else if (minisat && tag != "c") {
      assignment.read(tag, words, monitor);
    } else if (tag == "c" && words.word() == "UNKNOWN") {
      gave_up = true;  // CaDiCaL says so in a comment when it meets a limit.
    }
  }
  const auto fail = [&](const char* message) { source.fail(source.text.size(), message); };
  if (!claim && !gave_up) {
    fail("there is no answer here: expected an 's' line, or a MiniSat result file");
  }
  if (claim != Claim::Satisfiable) {
    if (assignment.started) fail("there is an assignment, but the answer is not SATISFIABLE");
  } else if (!assignment.ended) {
    fail(assignment.started ? "the assignment does not end with 0: is the output cut off?"
                            : "the answer is SATISFIABLE, but there is no assignment");
  }
  return {claim.value_or(Claim::Unknown), std::move(assignment.values)};
}

}  // namespace s5
