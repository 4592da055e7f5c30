#include "base/text.hpp"
#include "cli/commands/commands.hpp"
#include "cli/commands/input.hpp"
#include "explain/pairwise/product_line.hpp"
#include "formula/evaluator.hpp"
#include "formula/persistence.hpp"
#include "formula/relational_evaluator.hpp"
#include "search/given/given_model.hpp"
#include "write/model_reader.hpp"
#include "write/names.hpp"

namespace s5::cli {
namespace {

// What is wrong with a model of the rules as a suite, if anything is.
std::optional<std::string> missing_pairs(const Formulas& formulas, std::span<const Formula> rules,
                                         const Model& suite, Monitor& monitor) {
  Engine engine(formulas, {}, monitor);
  for (const Formula rule : rules) engine.add(rule);
  if (!engine.solve()) throw InternalError("the rules have a model, but the search finds none");
  const ProductLine line(engine, suite, monitor);
  // So each pair that is missed has a product to show for it.
  certify(formulas, rules, line.sample, monitor);
  line.certify(line.sample, monitor);
  const Pairs covered(suite, line.features, monitor);
  const auto text = [&](Choice choice) {
    return (choice.negated() ? "~" : "") + plain_name(formulas.name(line.features[choice.index()]));
  };
  std::optional<std::string> missing;
  line.allowed.for_each([&](Choice a, Choice b) {
    monitor.tick();
    if (missing || covered.has(a, b)) return;
    missing = std::to_string(line.allowed.count() - covered.count()) + " of the " +
              counted(line.allowed.count(), "allowed pair") + ", such as " + text(a) + " & " +
              text(b);
  });
  return missing;
}

}  // namespace

void check(Job& job) {
  Problem& problem = read_one_problem(job);
  // A goal about all worlds also speaks of those that the model's agent does not see. But in S5
  // with one agent, what is assumed of the actual world bears on them all, so only its class
  // counts.
  if (std::ranges::count(problem.statements, Role::Local, &Statement::role) > 0)
    settle_goals(problem);
  std::optional<Model> given;
  if (!problem.formulas.sights().empty())
    given = given_model(problem.formulas, requirements(problem), job.monitor);
  const Atom first_unknown = problem.formulas.atom_count();
  const Model model =
      read_model(load_file(job, job.options.evidence), problem, job.log.warner(), job.monitor);
  // What only the model names is no feature.
  for (Atom atom = first_unknown; atom < problem.formulas.atom_count(); ++atom)
    problem.formulas.mark_helper(atom);
  settle_goals(problem);
  job.monitor.enter(Phase::Check);
  const std::vector<Formula> required = requirements(problem);
  const std::optional<std::size_t> culprit =
      first_false(problem.formulas, required, model, job.monitor);
  const std::optional<std::string> missing =
      job.options.pairwise && !culprit
          ? missing_pairs(problem.formulas, required, model, job.monitor)
          : std::nullopt;

  Output output;
  Writer& out = output.writer();
  const std::optional<Edge> dead_end = find_dead_end(problem.formulas, model);
  const std::optional<LostAtom> lost = find_lost_atom(problem.formulas, model, job.monitor);
  const std::optional<std::string> difference =
      given ? difference_from_given(model, *given, problem.formulas, job.monitor) : std::nullopt;
  if (difference) {
    out << "c the model is not the one that 'sees' gives, as " << printable(*difference) << '\n';
  } else if (lost) {
    out << "c the model is none of IPC, as " << printable(problem.formulas.name(lost->atom))
        << " holds in w" << lost->edge.from << " and not in w" << lost->edge.to
        << ", which it sees\n";
  } else if (dead_end) {
    out << "c the model is none of " << problem.formulas.logics().name() << ", as "
        << printable(problem.formulas.agent_name(dead_end->agent)) << " sees no world from w"
        << dead_end->from << '\n';
  } else if (missing) {
    out << "c the suite lacks " << printable(*missing) << '\n';
  } else if (!culprit) {
    out << (job.options.pairwise      ? "c the suite obeys the rules, and has each allowed pair\n"
            : problem.asks_validity() ? "c the model is a countermodel\n"
                                      : "c the model satisfies the problem\n");
  } else {
    const std::size_t statement = statements_behind(problem, {&*culprit, 1}).front();
    const Label& label = problem.labels[statement];
    out << (problem.statements[statement].role == Role::Goal
                ? "c the model is no countermodel, as the goal holds in it\n"
                : "c the model does not satisfy the problem, as this fails in it\n")
        << "c (" << printable(label.file) << ':' << label.line << ") " << printable(label.text)
        << '\n';
  }
  process::withdraw_fallback();
  output.commit();
  process::exit(culprit || dead_end || lost || difference || missing ? 2 : 0);
}

}  // namespace s5::cli
