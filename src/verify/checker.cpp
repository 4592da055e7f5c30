#include <algorithm>
#include <array>
#include <map>

#include "base/error.hpp"
#include "base/lists.hpp"
#include "formula/numbering.hpp"
#include "lower/lowering.hpp"
#include "verify/pool.hpp"
#include "verify/scanner.hpp"
#include "verify/verify.hpp"

namespace s5::verify {
namespace {

constexpr std::uint32_t actual_world = 0;
constexpr std::uint32_t all_worlds = none;
constexpr int most_sweeps = 4;

// What a number stands for: a formula, or from Clause on a fact.
enum class Sort : std::uint8_t { Atom, And, Iff, Box, Common, At, Clause, World, Same };

struct Item {
  Sort sort = Sort::Clause;
  bool rigid = false;  // A formula that has the same value in all worlds.
  Literal self =
      {};           // The literal that is the conjunction or the box; for | and <>, a negated one.
  Agent agent = 0;  // Of a box, or the one for whom the formula passes; for Common, a group.
  std::uint32_t world = all_worlds;  // Where a fact holds, or where an At looks.
  std::array<bool, 2> passes = {};   // For the number and its negation. See `passes`.
};

struct Hint {
  std::uint32_t item;
  std::uint32_t part;  // From 1 for one conjunct of a conjunction, or else 0.
};

struct Unfolding {
  Literal common;
  Literal rest;
};

class Checker {
 public:
  Checker(const Formulas& formulas, std::span<const Formula> required, std::string_view proof,
          Monitor& monitor)
      : formulas_(formulas),
        has_relations_(formulas.has_relations()),
        in_(proof),
        monitor_(monitor),
        pool_(monitor) {
    take_up_problem(formulas, required);
  }

  // Throws a Rejection.
  void check() {
    if (!in_.next_line() || in_.word() != "s5sat" || in_.word() != "proof") {
      in_.reject("a proof starts with the line 's5sat proof 1' or 's5sat proof 2'");
    }
    version_ = in_.number();
    if (version_ != 1 && version_ != 2)
      in_.reject("this release knows only versions 1 and 2 of the format");
    in_.end_line();
    while (!finished_) {
      monitor_.tick();
      if (!in_.next_line()) in_.reject("the proof ends before it has the empty clause");
      step();
      in_.end_line();
    }
    if (in_.next_line()) in_.reject("the proof goes on after the empty clause");
  }

 private:
  void take_up_problem(const Formulas& formulas, std::span<const Formula> required) {
    const Numbering numbering(formulas, required);
    const auto literal_of = [&](Formula f) {
      return Literal(numbering.numbers[f.index()], f.negated());
    };
    keep({});  // Nothing has the number 0.
    for (const std::uint32_t index : numbering.nodes) {
      monitor_.tick();
      const Node& node = formulas[Formula(index)];
      const Literal a = has_operands(node.kind) ? literal_of(node.left) : Literal();
      const Literal b = has_operands(node.kind) ? literal_of(node.right) : Literal();
      switch (node.kind) {
        case Kind::True: define(Sort::And, false, {}); break;
        case Kind::Atom: define(Sort::Atom, false, {}); break;
        case Kind::And: define(Sort::And, false, {a, b}); break;
        case Kind::Or: define(Sort::And, true, {~a, ~b}); break;
        case Kind::Implies: define(Sort::And, true, {a, ~b}); break;
        case Kind::Iff: define(Sort::Iff, false, {a, b}); break;
        case Kind::Box: define_box(false, a, node.agent); break;
        case Kind::Diamond: define_box(true, ~a, node.agent); break;
        case Kind::Common:
          literals_ = {a, b};
          keep({Sort::Common, false, {}, node.agent});
          break;
        default: throw InternalError("a formula was not lowered");
      }
    }
    for (const Formula formula : required) required_.push_back(literal_of(formula));
    sort_unique(required_);
    pool_.assign(Literal(1));
    pool_.propagate();
  }

  void step() {
    numbered_ = in_.at_number();
    if (numbered_ && in_.number() != items_.size()) {
      in_.reject("a new number must be the next, which is " + std::to_string(items_.size()));
    }
    const std::string_view rule = in_.word();
    if (rule == "by") return derive(all_worlds);
    if (rule == "in") return derive(read_world());
    if (rule == "k") return necessitate();
    if (rule == "serial") return look_ahead();
    if (rule == "count") return count();
    if (rule == "d" && !numbered_) return pool_.remove(read_literals());
    if (!numbered_) in_.reject("expected a number, or one of by, in, k, serial, count and d");
    if (rule == "same") return equate();
    if (rule == "given") return give();
    if (rule == "symmetric" && version_ > 1) return look_back();
    if (rule == "unfold" && version_ > 1) return unfold();
    if (rule == "fixpoint" && version_ > 1) return fix();
    if (rule == "induct" && version_ > 1) return induct();
    if (rule == "world") return name_world();
    if (rule == "at") return look_at();
    const std::size_t operands = read_literals().size();
    if (rule == "and") return define(Sort::And, false);
    if (rule == "iff" && operands == 2) return define(Sort::Iff, false);
    if (rule == "box" && operands == 1) return define_box(false, literals_[0], 0);
    if (rule == "box" && operands == 2 && version_ > 1) {
      const Item& other = items_[literals_[1].index()];
      if (other.sort != Sort::Box) in_.reject("the second literal is no box or diamond");
      return define_box(false, literals_[0], other.agent);
    }
    in_.reject("there is no rule " + cite(rule) + " with " + counted(operands, "operand"));
  }

  // Formulas.

  void keep(Item item) {
    items_.push_back(item);
    operands_.add(literals_);
    pool_.grow(items_.size());
  }

  void define(Sort sort, bool negated, std::initializer_list<Literal> operands) {
    literals_ = operands;
    define(sort, negated);
  }

  void define(Sort sort, bool negated) {
    const bool rigid = sort != Sort::Atom && all_rigid();
    Item item = {sort, rigid, Literal(static_cast<std::uint32_t>(items_.size()), negated)};
    if (!rigid && (sort == Sort::And || sort == Sort::Iff)) {
      const auto varies = [&](Literal operand) { return !items_[operand.index()].rigid; };
      item.agent = items_[std::ranges::find_if(literals_, varies)->index()].agent;
      const auto all_pass = [&](bool denied) {
        return std::ranges::all_of(literals_, [&](Literal operand) {
          return passes(operand.negated_if(denied), item.agent);
        });
      };
      for (const bool denied : {false, true})
        item.passes[denied != negated] =
            all_pass(denied) && (sort == Sort::And || all_pass(!denied));
    }
    keep(item);
  }

  // It is rigid if its agent sees all worlds.
  void define_box(bool negated, Literal body, Agent agent) {
    define(Sort::Box, negated, {body});
    items_.back().rigid = !has_relations_ || agent == everyone;
    items_.back().agent = agent;
    const Logic logic = formulas_.logic(agent);
    items_.back().passes[negated] = logic.transitive || is_about_cluster(body, agent);
    items_.back().passes[!negated] = logic.euclidean;
  }

  // With axiom 5, a modality of the agent has one value in all that the agent sees from a world.
  bool is_about_cluster(Literal literal, Agent agent) const {
    const Item& item = items_[literal.index()];
    return item.sort == Sort::Box && item.agent == agent && formulas_.logic(agent).euclidean;
  }

  void require_axiom(char axiom, Agent agent) const {
    if (formulas_.logic(agent).includes(Logic::of({&axiom, 1}))) return;
    const bool is_own = !formulas_.logics().own.empty() && agent < formulas_.agent_count();
    in_.reject(formulas_.logic(agent).name() +
               (is_own ? ", the logic of " + cite(formulas_.agent_name(agent)) + "," : "") +
               " does not have axiom " + axiom);
  }

  // Does the literal hold in all that the agent sees from a world where it holds?
  bool passes(Literal literal, Agent agent) const {
    const Item& item = items_[literal.index()];
    return item.rigid || (item.agent == agent && item.passes[literal.negated()]);
  }

  void look_at() {
    literals_ = {read_literal()};
    keep({Sort::At, true, {}, 0, read_world()});
  }

  // What common knowledge says of one step, if `rest` stands for it after that step.
  void unfold() {
    const Literal common = read_literal();
    if (common.negated() || items_[common.index()].sort != Sort::Common)
      in_.reject("this literal is no common knowledge");
    const Literal rest = read_literal();
    const auto last = [&] { return Literal(static_cast<std::uint32_t>(items_.size() - 1)); };
    define(Sort::And, false, {operands_[common.index()][1], ~rest});
    define(Sort::And, false, {operands_[common.index()][0], ~last()});
    const Literal body = last();
    std::vector<Literal> boxes;
    for (const Agent agent : formulas_.members(items_[common.index()].agent)) {
      monitor_.tick();
      define_box(false, body, agent);
      boxes.push_back(last());
    }
    literals_ = boxes;
    define(Sort::And, false);
    unfoldings_[last()] = {common, rest};
  }

  // Facts that need no argument.

  void fix() {
    const auto [whole, parts] = read_unfolding();
    if (parts.common != parts.rest) in_.reject("this does not unfold common knowledge into itself");
    literals_ = {parts.common, whole};
    keep({Sort::Same});
  }

  void give() {
    literals_ = {read_literal()};
    if (!std::ranges::binary_search(required_, literals_[0]))
      in_.reject("the problem does not require this: is it the same, with the same options?");
    keep({Sort::Clause, false, {}, 0, actual_world});
  }

  void name_world() {
    const Literal box = read_box(false);
    if (!items_[box.index()].rigid) in_.reject("only a rigid box can name a world");
    literals_ = {box, ~body_of(box)};
    keep({Sort::World, false, {}, 0, static_cast<std::uint32_t>(items_.size())});
  }

  // In a symmetric frame, []<>f holds wherever f does.
  void look_back() {
    const Literal box = read_box(false);
    const Item& inner = items_[body_of(box).index()];
    if (inner.sort != Sort::Box || inner.self != ~body_of(box) ||
        inner.agent != items_[box.index()].agent)
      in_.reject("the body of this box is no diamond of the same agent");
    require_axiom('B', inner.agent);
    literals_ = {box, body_of(inner.self)};
    keep({Sort::Clause});
  }

  // Facts that follow because their denial leads to a conflict.

  void derive(std::uint32_t world) {
    read_literals();
    read_hints(world);
    const Pool::Mark start = deny();
    for (const Literal literal : literals_) {
      const Item& item = items_[literal.index()];
      if (item.sort != Sort::At || item.world != world) continue;
      pool_.assign(~operands_[literal.index()][0].negated_if(literal.negated()));
    }
    refute(start);
    conclude(all_rigid() ? all_worlds : world);
  }

  // If the box were false, its agent would see a world that makes its body false.
  void necessitate() {
    const Literal box = read_box(false);
    read_literals().push_back(box);
    read_hints(all_worlds);
    const Pool::Mark start = pass_on(items_[box.index()]);
    pool_.assign(~body_of(box));
    refute(start);
    conclude(all_worlds);
  }

  // In a serial frame, the agent of the first literal sees some world.
  void look_ahead() {
    const Literal diamond = read_box(true);
    require_axiom('D', items_[diamond.index()].agent);
    read_literals().push_back(diamond);
    read_hints(all_worlds);
    refute(pass_on(items_[diamond.index()]));
    conclude(all_worlds);
  }

  // Assumes what holds in a world that the modality's agent sees from one where the clause is
  // false.
  Pool::Mark pass_on(const Item& modality) {
    const Pool::Mark start = pool_.mark();
    for (const Literal literal : literals_) {
      const Item& item = items_[literal.index()];
      const bool is_own = item.sort == Sort::Box && item.agent == modality.agent;
      const bool is_passed = passes(~literal, modality.agent);
      if (!item.rigid && !is_own && !(is_passed && version_ > 1)) {
        in_.reject(
            "only rigid literals, modalities of the same agent, and in version 2 the denials of "
            "literals that pass, can stand beside the box");
      }
      if (!item.rigid && is_own) pass_body(~literal);
      if (is_passed) pool_.assign(~literal);
    }
    return start;
  }

  // A world of a cluster sees itself, so its boxes give their bodies too.
  void pass_body(Literal modal) {
    const Agent agent = items_[modal.index()].agent;
    for (bool is_viewer = true;; is_viewer = false, monitor_.tick()) {
      const bool is_box = items_[modal.index()].self == modal;
      const Literal body = body_of(modal).negated_if(!is_box);
      const bool goes_on = version_ > 1 && is_about_cluster(body, agent);
      if (!is_box && !(is_viewer && goes_on)) return;
      pool_.assign(body);
      if (!goes_on) return;
      modal = body;
    }
  }

  // What implies its own unfolding implies the common knowledge, which is the greatest such
  // formula.
  void induct() {
    const auto [whole, parts] = read_unfolding();
    read_hints(all_worlds);
    literals_ = {~parts.rest, whole};
    refute(deny());
    literals_ = {~parts.rest, parts.common};
    keep({Sort::Clause});
  }

  void equate() {
    if (read_literals().size() != 2) in_.reject("'same' takes two literals");
    read_hints(all_worlds);
    for (const bool first : {true, false}) {
      const Pool::Mark start = pool_.mark();
      pool_.assign(literals_[0].negated_if(!first));
      pool_.assign(literals_[1].negated_if(first));
      refute(start);
    }
    keep({Sort::Same});
  }

  // Each row has a true literal, and no two rows have theirs in one column; but columns are too
  // few.
  void count() {
    struct Cell {
      std::uint32_t column;
      std::uint32_t row;
      Literal literal;
    };
    const std::uint32_t columns = in_.number();
    read_literals();
    hints_.clear();
    const Pool::Mark start = deny();
    pool_.propagate();
    std::vector<Cell> cells;
    std::uint32_t rows = 0;
    for (; in_.accept(';'); ++rows) {
      const Pool::Mark row = pool_.mark();
      while (in_.at_number()) {
        const std::uint32_t column = in_.number();
        if (column == 0 || column > columns)
          in_.reject("there is no column " + std::to_string(column));
        cells.push_back({column, rows, read_literal()});
        pool_.assign(~cells.back().literal);
      }
      refute(row, "a row may have no true literal");
    }
    if (rows <= columns) in_.reject("there must be more rows than columns");
    std::ranges::stable_sort(cells, {}, &Cell::column);
    for (auto cell = cells.begin(); cell != cells.end(); ++cell) {
      const Pool::Mark one = pool_.mark();
      pool_.assign(cell->literal);
      pool_.propagate();
      for (auto other = cell + 1; other != cells.end() && other->column == cell->column; ++other) {
        monitor_.tick();
        if (other->row == cell->row) continue;
        const Pool::Mark both = pool_.mark();
        pool_.assign(other->literal);
        refute(both, "two literals of a column may both be true");
      }
      pool_.undo(one);
    }
    pool_.undo(start);
    conclude(all_worlds);
  }

  Pool::Mark deny() {
    const Pool::Mark start = pool_.mark();
    for (const Literal literal : literals_) pool_.assign(~literal);
    return start;
  }

  // Propagates the hints, to and fro, and then the pool. Undoes all since `start`.
  void refute(Pool::Mark start, const char* failure = "unit propagation finds no conflict") {
    for (int sweep = 0; sweep < most_sweeps && !pool_.has_conflict(); ++sweep) {
      for (std::size_t i = 0; i < hints_.size() && !pool_.has_conflict(); ++i) {
        apply(hints_[sweep % 2 == 0 ? i : hints_.size() - 1 - i]);
      }
    }
    pool_.propagate();
    if (!pool_.has_conflict()) in_.reject(failure);
    pool_.undo(start);
  }

  void conclude(std::uint32_t world) {
    if (numbered_) return keep({Sort::Clause, false, {}, 0, world});
    if (world != all_worlds)
      in_.reject("a clause about one world needs a number, unless it is rigid");
    finished_ = literals_.empty();
    pool_.add(literals_);
  }

  void apply(Hint hint) {
    const Literal self = items_[hint.item].self;
    const std::span<const Literal> all = operands_[hint.item];
    if (hint.part > 0) return implies(self, all[hint.part - 1]);
    monitor_.tick(all.size());
    switch (items_[hint.item].sort) {
      case Sort::And:
        for (const Literal conjunct : all) implies(self, conjunct);
        return unit(self, all, true);
      case Sort::Iff:
        // Any two of the three decide the third.
        for (const bool a : {false, true}) {
          for (const bool b : {false, true}) {
            unit(self.negated_if(a != b), std::array{all[0].negated_if(a), all[1].negated_if(b)},
                 false);
          }
        }
        return;
      case Sort::Box: return implies(self, all[0]);
      case Sort::Same: implies(all[0], all[1]); return implies(all[1], all[0]);
      default: return unit(~Literal(1), all, false);
    }
  }

  void implies(Literal a, Literal b) {
    if (pool_.is_true(a)) pool_.assign(b);
    if (pool_.is_true(~b)) pool_.assign(~a);
  }

  // Unit propagation on the clause of `first` and the rest, which may be taken negated.
  void unit(Literal first, std::span<const Literal> rest, bool negated) {
    Literal open = first;
    for (const Literal one : rest) {
      const Literal literal = one.negated_if(negated);
      if (pool_.is_true(~literal) || literal == open) continue;
      if (!pool_.is_true(~open)) return;
      open = literal;
    }
    pool_.assign(open);
  }

  bool all_rigid() const {
    return std::ranges::all_of(literals_, [&](Literal l) { return items_[l.index()].rigid; });
  }
  Literal body_of(Literal box) const { return operands_[box.index()][0]; }

  // Reading. Whatever a step names must be there before it.

  std::uint32_t read_item() {
    const std::uint32_t number = in_.number();
    if (number == 0 || number >= items_.size())
      in_.reject("nothing has the number " + std::to_string(number));
    return number;
  }

  Literal read_literal() {
    const bool negated = in_.accept('-');
    const std::uint32_t number = read_item();
    if (items_[number].sort >= Sort::Clause) in_.reject(std::to_string(number) + " is no formula");
    return Literal(number, negated);
  }

  std::vector<Literal>& read_literals() {
    for (literals_.clear(); in_.at_number();) literals_.push_back(read_literal());
    return literals_;
  }

  Literal read_box(bool negated) {
    const Literal box = read_literal();
    if (items_[box.index()].sort != Sort::Box ||
        items_[box.index()].self != box.negated_if(negated))
      in_.reject(negated ? "this literal is no diamond" : "this literal is no box");
    return box;
  }

  std::pair<Literal, Unfolding> read_unfolding() {
    const auto found = unfoldings_.find(read_literal());
    if (found == unfoldings_.end())
      in_.reject("this literal is not the last formula of an 'unfold'");
    return *found;
  }

  std::uint32_t read_world() {
    const std::uint32_t world = in_.number();
    if (world != actual_world && (world >= items_.size() || items_[world].sort != Sort::World)) {
      in_.reject(std::to_string(world) + " is no world");
    }
    return world;
  }

  void read_hints(std::uint32_t world) {
    hints_.clear();
    if (!in_.accept(':')) return;
    while (in_.at_number()) {
      const std::uint32_t number = read_item();
      const Item& item = items_[number];
      const bool partial = in_.accept('.');
      const std::uint32_t part = partial ? in_.number() : 0;
      if (partial && (item.sort != Sort::And || part == 0 || part > operands_[number].size())) {
        in_.reject(std::to_string(number) + " has no such conjunct");
      }
      if (item.sort == Sort::Atom || item.sort == Sort::Common || item.sort == Sort::At)
        in_.reject(std::to_string(number) + " has no clauses");
      if (item.sort == Sort::Box && !item.rigid) require_axiom('T', item.agent);
      if (item.world != all_worlds && item.world != world) {
        in_.reject(std::to_string(number) + " holds only in world " + std::to_string(item.world));
      }
      hints_.push_back({number, part});
    }
  }

  std::uint32_t version_ = 0;
  const Formulas& formulas_;
  bool has_relations_;
  Scanner in_;
  Monitor& monitor_;
  Pool pool_;
  std::vector<Item> items_;
  Lists<Literal> operands_;  // By item: the operands of a formula, or the literals of a fact.
  std::vector<Literal> required_;
  std::map<Literal, Unfolding> unfoldings_;
  bool finished_ = false;

  // The step that is being checked.
  bool numbered_ = false;
  std::vector<Literal> literals_;
  std::vector<Hint> hints_;
};

}  // namespace

std::optional<Rejection> check_proof(const Formulas& formulas, std::span<const Formula> required,
                                     std::string_view proof, Monitor& monitor) {
  try {
    Lowering lowering(formulas, monitor);
    const std::vector<Formula> lowered = lowering.lower_requirements(required);
    Checker(lowering.formulas(), lowered, proof, monitor).check();
    return std::nullopt;
  } catch (const Rejection& rejection) {
    return rejection;
  }
}

}  // namespace s5::verify
