// The public C++ interface, for JavaScript. engine.d.ts has the types.

#include <emscripten/bind.h>

#include <algorithm>
#include <s5sat/s5sat.hpp>

namespace s5sat::web {
namespace {

using emscripten::val;

constexpr std::size_t longest_text = 400;

val object(std::initializer_list<std::pair<const char*, val>> fields) {
  val result = val::object();
  for (const auto& [key, value] : fields) result.set(key, value);
  return result;
}

// Of the first `most` items.
template <class Item, class Convert>
val array(const std::vector<Item>& items, std::size_t most, Convert convert) {
  val result = val::array();
  for (std::size_t i = 0; i < std::min(items.size(), most); ++i) result.set(i, convert(items[i]));
  return result;
}

template <class Item>
val array(const std::vector<Item>& items) {
  return array(items, items.size(), [](const Item& item) { return val(item); });
}

val text_of(const Formula& formula) { return val(plain_text(formula, longest_text)); }

val statements_of(const std::vector<Statement>& all, std::size_t most) {
  const auto convert = [](const Statement& one) {
    return object(
        {{"text", text_of(one.formula)}, {"global", val(one.global)}, {"goal", val(one.goal)}});
  };
  return object({{"count", val(all.size())}, {"first", array(all, most, convert)}});
}

val satisfiable(Result result) {
  return result == Result::Unknown ? val::null() : val(result == Result::Satisfiable);
}

// Gives {value} or {error}, as no exception of C++ means anything to JavaScript.
template <class Call>
val guarded(Call call) {
  try {
    return object({{"value", call()}});
  } catch (const std::bad_alloc&) {
    return object(
        {{"error", val("The browser does not give this page enough memory for this problem.")}});
  } catch (const std::exception& error) {
    return object({{"error", val(std::string(error.what()))}});
  }
}

class Session {
 public:
  val read(const std::string& text, const std::string& logic, const std::string& format, bool valid,
           std::size_t most) {
    return guarded([&] {
      const Problem problem = Problem::from_text(text, {format, false, valid, std::nullopt});
      solver_ = Solver(logic.empty() ? problem.logic().value_or("s5") : logic);
      solver_.add_problem(problem);
      const auto sight_of = [&](const Sight& sight) {
        return object(
            {{"agent", val(sight.agent)}, {"formulas", array(sight.formulas, most, text_of)}});
      };
      return object({{"question", val(solver_.question())},
                     {"logic", val(solver_.logic())},
                     {"hasGoal", val(problem.has_goal())},
                     {"statements", statements_of(solver_.statements(), most)},
                     {"sights", array(solver_.sights(), most, sight_of)},
                     {"warnings", array(problem.warnings())}});
    });
  }

  void set_time_limit(double seconds) {
    solver_.set_time_limit(std::chrono::duration<double>(seconds));
  }

  val solve() {
    return guarded([&] { return satisfiable(solver_.solve()); });
  }

  val explain() {
    return guarded([&] { return val(solver_.ask({.explanation = true}).explanation); });
  }

  val core(std::size_t most) {
    return guarded([&] {
      const Answer answer = solver_.ask({.core = true});
      return answer.minimal ? statements_of(answer.core, most) : val::null();
    });
  }

  // Only a proof that has been verified is returned.
  val prove() {
    return guarded([&] {
      const Answer answer = solver_.ask({.proof = true});
      if (answer.result != Result::Unsatisfiable) return val::null();
      const Verification verification = solver_.verify(answer.proof);
      if (verification.verified == false)
        throw Error("the proof was rejected at " + verification.cause);
      return verification.verified ? val(answer.proof) : val::null();
    });
  }

  val each_logic() {
    return guarded([&] {
      return array(solver_.solve_in_each_logic(), SIZE_MAX, [](const ResultInLogic& row) {
        return object({{"logic", val(row.logic)},
                       {"satisfiable", satisfiable(row.result)},
                       {"weakest", val(row.weakest)}});
      });
    });
  }

  val world_count() {
    return guarded([&] { return val(solver_.worlds_where(solver_.constant(true)).size()); });
  }

  val model(std::size_t most_parts) {
    return guarded([&] {
      const auto edge_of = [](const Edge& edge) {
        return object({{"agent", val(edge.agent)}, {"from", val(edge.from)}, {"to", val(edge.to)}});
      };
      const auto part_of = [&](const Formula& part) {
        return object({{"text", text_of(part)}, {"worlds", array(solver_.worlds_where(part))}});
      };
      const std::optional<std::vector<Edge>> edges = solver_.edges();
      return object({{"worlds", array(solver_.model(), SIZE_MAX,
                                      [](const World& world) { return array(world); })},
                     {"edges", edges ? array(*edges, SIZE_MAX, edge_of) : val::null()},
                     {"parts", array(subformulas(most_parts), most_parts, part_of)},
                     {"dot", val(solver_.dot())}});
    });
  }

 private:
  // Wholes come before their parts, the goal first and the global formulas last.
  std::vector<Formula> subformulas(std::size_t most) const {
    std::vector<Statement> statements = solver_.statements();
    std::ranges::stable_sort(statements, {},
                             [](const Statement& one) { return std::pair(!one.goal, one.global); });
    std::vector<Formula> stack;
    for (auto one = statements.rbegin(); one != statements.rend(); ++one)
      stack.push_back(one->formula);
    std::vector<Formula> found;
    while (!stack.empty() && found.size() < most) {
      const Formula next = stack.back();
      stack.pop_back();
      if (std::ranges::count(found, next) > 0) continue;
      found.push_back(next);
      const std::vector<Formula> parts = operands(next);
      stack.insert(stack.end(), parts.rbegin(), parts.rend());
    }
    return found;
  }

  Solver solver_;
};

}  // namespace

EMSCRIPTEN_BINDINGS(s5sat) {
  emscripten::class_<Session>("Session")
      .constructor<>()
      .function("read", &Session::read)
      .function("setTimeLimit", &Session::set_time_limit)
      .function("solve", &Session::solve)
      .function("explain", &Session::explain)
      .function("core", &Session::core)
      .function("prove", &Session::prove)
      .function("eachLogic", &Session::each_logic)
      .function("worldCount", &Session::world_count)
      .function("model", &Session::model);
}

}  // namespace s5sat::web
