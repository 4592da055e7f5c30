#include "cli/options/option_table.hpp"

#include <algorithm>

#include "base/choices.hpp"
#include "formula/logic.hpp"
#include "read/format.hpp"

namespace s5::cli {
namespace {

constexpr unsigned bit(Command command) { return 1U << static_cast<unsigned>(command); }

constexpr unsigned solve = bit(Command::Solve);
constexpr unsigned convert = bit(Command::Convert);
constexpr unsigned answering = solve | bit(Command::Decode);
constexpr unsigned encoding = answering | bit(Command::Dimacs);
constexpr unsigned writing = bit(Command::Dimacs) | convert;
constexpr unsigned all = encoding | convert | bit(Command::Check) | bit(Command::Verify);

constexpr auto logic_choices = [] {
  std::array<NamedLogic, modal_logics.size() + 2> choices = {};
  std::ranges::copy(modal_logics, choices.begin());
  choices[modal_logics.size()].name = "ipc";
  choices.back().name = "all";
  return choices;
}();

constexpr auto commands = std::to_array<CommandSpec>({
    {"solve", "[OPTIONS] [FILE...]", "decide each problem; this is the default command"},
    {"dimacs", "[OPTIONS] FILE [-o OUT]", "write the CNF, and do not solve"},
    {"decode", "[OPTIONS] FILE SOLVER_OUTPUT", "read a SAT solver's answer on that CNF"},
    {"check", "[OPTIONS] FILE MODEL", "does a saved model satisfy the problem?"},
    {"convert", "--to FORMAT FILE [-o OUT]", "write the problem in another syntax"},
    {"verify", "[OPTIONS] FILE PROOF", "does a saved proof refute the problem?"},
});

constexpr auto options = std::to_array<OptionSpec>({
    {"Problem", 'e', "formula", "TEXT", "", all, "the formula itself, in place of FILE"},
    {"Problem", 0, "format", "NAME", choices_in<named_formats>, all,
     "the syntax, by default recognised from the content"},
    {"Problem", 0, "logic", "NAME", choices_in<logic_choices>, all,
     "the logic, by default the one that the input names, or S5; s5,bob=kd45 gives agent bob "
     "another"},
    {"Problem", 0, "valid", "", "", all, "ask whether the formula is valid"},
    {"Problem", 0, "goal", "TEXT", "", all, "ask whether this follows from the input's formulas"},
    {"Problem", 0, "global", "", "", all, "the input's formulas hold in all worlds"},
    {"Problem", 0, "pairwise", "", "", solve | bit(Command::Check) | bit(Command::Verify),
     "read the formulas as rules, and print the fewest products that try each allowed pair of "
     "features"},
    {"Problem", 0, "premise", "TEXT", "", all, "assume a formula in the actual world; repeatable"},
    {"Problem", 0, "axiom", "TEXT", "", all, "assume a formula in all worlds; repeatable"},
    {"Problem", 0, "problem", "N", "", all, "take only formula N of an LWB file"},

    {"Answer", 'm', "model", "", "", answering, "print the model or countermodel"},
    {"Answer", 0, "minimal", "", "", solve, "print a model with the fewest worlds"},
    {"Answer", 0, "core", "", "", solve, "print a minimal set of formulas that is unsatisfiable"},
    {"Answer", 0, "proof", "OUT", "", solve, "write a proof of UNSATISFIABLE or VALID"},
    {"Answer", 0, "explain", "", "", solve, "explain the answer in words"},
    {"Answer", 0, "json", "", "", answering, "print one JSON object per problem"},
    {"Answer", 0, "dot", "OUT", "", answering, "write a Graphviz picture of the model"},
    {"Answer", 0, "csv", "OUT", "", answering,
     "write the model as a table, with a row for each world"},
    {"Answer", 'o', "output", "OUT", "", writing, "where dimacs or convert writes"},
    {"Answer", 0, "to", "FORMAT", "intohylo plain tptp s5nf", convert, "what convert writes"},

    {"Method", 0, "encoding", "NAME", "lazy reach full he", encoding,
     "the reduction to SAT, by default lazy, or reach for dimacs and decode"},
    {"Method", 0, "conflicts", "", "", encoding, "add clauses for boxes that exclude diamonds"},
    {"Method", 0, "boxes", "", "", encoding, "add clauses for boxes that entail others"},
    {"Method", 0, "diamonds", "", "", encoding, "add clauses for diamonds that entail others"},
    {"Method", 0, "all", "", "", encoding, "add all three kinds of clauses"},
    {"Method", 0, "share-worlds", "", "", encoding,
     "with reach or full: one world for diamonds that are never needed together"},
    {"Method", 0, "no-simplify", "", "", encoding | convert,
     "build the normal form without simplifying it"},
    {"Method", 0, "threads", "N", "", solve, "run N different searches at once (default 1)"},
    {"Method", 0, "seed", "N", "", solve, "vary the search (default 0)"},

    {"General", 't', "time-limit", "SECONDS", "", all, "give up on a problem after this long"},
    {"General", 0, "memory-limit", "MB", "", all, "give up on a problem that needs more memory"},
    {"General", 0, "stats", "", "", encoding, "print sizes, time per phase and peak memory"},
    {"General", 'v', "verbose", "", "", all, "log each phase to standard error"},
    {"General", 'q', "quiet", "", "", all, "no warnings and no progress line"},
    {"General", 'h', "help", "", "", all, "print this help"},
    {"General", 0, "version", "", "", all, "print the versions of s5sat and CaDiCaL"},
});

constexpr auto codes = std::to_array<Entry>({
    {"10", "SATISFIABLE, or INVALID"},
    {"20", "UNSATISFIABLE, or VALID"},
    {"0", "UNKNOWN; several problems, all of them read; success of any other command"},
    {"1", "bad input, bad usage or a failed write"},
    {"2", "check: the model does not satisfy the problem; verify: the proof is rejected"},
});

constexpr auto shown = std::to_array<Entry>({
    {"s5sat -m -e 'p & [](p | q) & <>~p'", "find a model"},
    {"s5sat --valid -e '<>[]p -> []p'", "prove a theorem of S5"},
    {"s5sat -m -e '<>a, <>b |- <>(a & b)'", "check an argument"},
    {"s5sat --core -t 60 rules.s5", "find rules that clash"},
    {"s5sat --pairwise -t 10 rules.cnf --csv suite.csv", "make a test suite"},
    {"s5sat dimacs f.s5 | cadical | s5sat decode -m f.s5 -", "use another SAT solver"},
});

}  // namespace

std::span<const CommandSpec> command_specs() { return commands; }
std::span<const OptionSpec> option_specs() { return options; }
std::span<const Entry> exit_codes() { return codes; }
std::span<const Entry> examples() { return shown; }

std::string_view syntax_note() {
  return "Without FILE, or with -, s5sat reads standard input. The operators, tightest first, are "
         "~ (not), [] (necessarily) and <> (possibly); then &, |, -> and <->. Their usual symbols "
         "and LaTeX work too. a, b |- c asks whether c follows from a and b. Files may also be "
         "InToHyLo, LWB, KSP, TPTP, QMLTP or DIMACS, and packed with gzip, xz or bzip2.";
}

}  // namespace s5::cli
