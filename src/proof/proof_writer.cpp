#include "proof/proof_writer.hpp"

#include <algorithm>
#include <charconv>
#include <climits>
#include <cstdlib>

#include "base/error.hpp"

namespace s5 {
namespace {

constexpr std::size_t longest_number = 12;

char* put(char* at, Item number, char after = ' ') {
  at = std::to_chars(at, at + longest_number, number).ptr;
  *at = after;
  return at + 1;
}

}  // namespace

ProofWriter::ProofWriter(Writer& out, std::size_t subformulas, int version)
    : out_(out), last_(static_cast<Item>(subformulas)) {
  out_ << "s5sat proof " << version << "\n";
}

Item ProofWriter::define(std::string_view rule, Items operands) {
  write(++last_, {rule}, operands, false);
  return last_;
}

ProofWriter::Unfolding ProofWriter::unfold(Item common, Item rest, std::size_t agents) {
  const Item first = define("unfold", {common, rest});
  last_ = static_cast<Item>(std::min<std::size_t>(last_ + 2 + agents, INT_MAX - 1));
  return {first, first + 1, last_};
}

Item ProofWriter::prove(Rule rule, Items clause) {
  write(++last_, rule, clause, true);
  return last_;
}

void ProofWriter::add(Rule rule, Items clause) {
  write(0, rule, clause, true);
  finished_ |= clause.empty() && rule.name != "k";
}

void ProofWriter::remove(Items clause) { write(0, {"d"}, clause, false); }

void ProofWriter::count(std::size_t columns, Items clause,
                        std::span<const std::vector<Item>> rows) {
  if (finished_) return;
  out_ << "count " << columns;
  for (const Item literal : clause) out_ << ' ' << literal;
  for (const std::vector<Item>& row : rows) {
    out_ << " ;";
    for (const Item item : row) out_ << ' ' << item;
  }
  out_ << "\n";
  finished_ = clause.empty();
}

void ProofWriter::write(Item number, Rule rule, Items items, bool hinted) {
  if (last_ == INT_MAX) throw Error("the proof has more numbered steps than its format allows");
  const std::size_t room = longest_number * (4 + items.size() + 2 * hints_.size());
  if (line_.size() < room) line_.resize(2 * room);
  char* at = line_.data();
  if (number != 0) at = put(at, number);
  at += rule.name.copy(at, rule.name.size());
  *at++ = ' ';
  if (rule.argument != 0 || rule.name == "in") at = put(at, rule.argument);
  for (const Item item : items) at = put(at, item);
  if (hinted && !hints_.empty()) {
    *at++ = ':';
    *at++ = ' ';
    for (const auto [item, part] : hints_) {
      at = put(at, std::abs(item), part == 0 ? ' ' : '.');
      if (part != 0) at = put(at, static_cast<Item>(part));
    }
    hints_.clear();
  }
  at[-1] = '\n';
  if (!finished_) out_ << std::string_view(line_.data(), at);
}

}  // namespace s5
