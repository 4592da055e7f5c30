#include "write/formula_writer.hpp"

#include <array>
#include <string>
#include <vector>

#include "base/error.hpp"
#include "base/text.hpp"
#include "read/tptp/atom.hpp"
#include "write/names.hpp"

namespace s5 {
namespace {

struct Notation {
  std::array<std::string_view, 8> symbols;  // By Kind, with false in the place of Atom.
  std::string_view negation;
  bool only_pairs;  // Even a chain of & or of | is parenthesised two by two.
  std::string_view before_agent = {};
  std::string_view after_modality = {};
};

constexpr Notation intohylo = {
    {"true", "false", " & ", " | ", " -> ", " <-> ", "[r1]", "<r1>"}, "~", true};
constexpr Notation plain = {
    {"true", "false", " & ", " | ", " -> ", " <-> ", "[]", "<>"}, "~", false};
constexpr Notation tptp = {
    {"$true", "$false", " & ", " | ", " => ", " <=> ", "[.] ", "<.> "}, "~ ", false, "#", " "};

// The library takes any name, and none may pass for part of the formula.
std::string written_agent(const std::string& name) {
  return std::ranges::all_of(name, is_word) ? name : plain_name(name);
}

class Printer {
 public:
  Printer(const Formulas& formulas, const Notation& notation, Writer& out, Monitor& monitor,
          std::function<std::string(Atom)> name_of)
      : formulas_(formulas),
        notation_(notation),
        out_(out),
        monitor_(monitor),
        name_of_(std::move(name_of)) {}

  const std::string& name(Atom atom) {
    if (names_.empty()) names_.resize(formulas_.atom_count());
    return names_[atom].empty() ? names_[atom] = name_of_(atom) : names_[atom];
  }

  // It stops once a writer without a drain holds more than `most` bytes, and names even a lone
  // agent.
  void print_start(Formula root, std::size_t most) {
    most_ = most;
    keeps_names_ = false;
    names_agents_ |= formulas_.agent_count() > 0;
    print(root);
  }

  void print(Formula root) {
    for (bool outermost = true; outermost || (!stack_.empty() && out_.text().size() <= most_);
         outermost = false) {
      monitor_.tick();
      const Item item = outermost ? Item{root} : stack_.back();
      if (!outermost) stack_.pop_back();
      if (item.text.empty()) {
        expand(item.formula, (outermost || item.is_enclosed) && !item.formula.negated());
      } else {
        out_ << item.text;
      }
    }
  }

  // InToHyLo numbers its agents, and TPTP has only some names for them.
  std::string agent_name(Agent agent) const {
    if (agent == everyone) return "*";
    if (&notation_ == &plain) {
      const std::string& name = formulas_.agent_name(agent);
      if (!formulas_.names_agents()) return "";
      return written_agent(name);
    }
    return keeps_agents_ ? formulas_.agent_name(agent) : "r" + std::to_string(agent + 1);
  }

 private:
  struct Item {
    Formula formula;
    std::string_view text = {};  // If there is any, it stands in place of the formula.
    bool is_enclosed = false;    // It needs no parentheses.
  };

  void push(std::string_view text) { stack_.push_back({verum, text}); }

  bool can_keep_agents() const {
    for (Agent agent = 0; agent < formulas_.agent_count(); ++agent) {
      const std::string& name = formulas_.agent_name(agent);
      const bool suits = &notation_ == &tptp
                             ? is_lower(name[0]) && std::ranges::all_of(name, is_word)
                             : name[0] == 'r' && is_number(name.substr(1));
      if (!suits) return false;
    }
    return true;
  }

  void print_modality(const Node& node) {
    const bool box = node.kind == Kind::Box;
    out_ << (box ? '[' : '<') << notation_.before_agent << agent_name(node.agent)
         << (box ? ']' : '>') << notation_.after_modality;
  }

  // Only in plain text.
  void expand_knowledge(const Node& node) {
    if (node.kind == Kind::After) {
      out_ << "[!";
      stack_.insert(stack_.end(), {{node.right}, {verum, "]"}, {node.left, {}, true}});
      return;
    }
    out_ << (node.kind == Kind::Whether ? "Kw" : node.kind == Kind::Each ? "E" : "C");
    std::string index;
    for (const Agent agent : formulas_.agents_of(node))
      index += (index.empty() ? "" : ",") + written_agent(formulas_.agent_name(agent));
    const bool needs_braces = !std::ranges::all_of(index, is_word) || has_group(node.kind);
    out_ << (index.empty() ? "" : needs_braces ? "_{" + index + "}" : "_" + index) << ' ';
    stack_.push_back({node.left});
    // Only an explanation shows lowered formulas.
    if (node.kind != Kind::Common || node.right == verum) return;
    out_ << "[by way of ";
    stack_.insert(stack_.end(), {{verum, "] "}, {node.right, {}, true}});
  }

  void expand(Formula formula, bool bare) {
    const Node& node = formulas_[formula];
    if (node.kind == Kind::True) {
      out_ << notation_.symbols[formula.negated() ? 1 : 0];
      return;
    }
    if (formula.negated()) out_ << (formulas_.is_intuitionistic() ? "fails " : notation_.negation);
    if (is_knowledge(node.kind)) return expand_knowledge(node);
    const std::string_view symbol = notation_.symbols[static_cast<std::size_t>(node.kind)];
    if (node.kind == Kind::Atom) {
      keeps_names_ ? out_ << name(node.atom()) : out_ << name_of_(node.atom());
    } else if (formulas_.is_intuitionistic() && node.kind == Kind::Implies &&
               node.right == falsum) {
      out_ << notation_.negation;
      stack_.push_back({node.left});
    } else if (is_modal(node.kind)) {
      names_agents_ ? print_modality(node) : void(out_ << symbol);
      stack_.push_back({node.left});
    } else {
      push_chain(chain_of(node), symbol, bare);
    }
  }

  // The operands of a binary node, through any chain of & or of |. Sharing can make a chain
  // exponentially long, so it leaves out those that will not be printed.
  const std::vector<Formula>& chain_of(const Node& node) {
    chain_.clear();
    pending_.assign({node.right, node.left});
    while (!pending_.empty() && chain_.size() <= most_) {
      const Formula next = pending_.back();
      pending_.pop_back();
      if (node.kind <= Kind::Or && !next.negated() && formulas_[next].kind == node.kind) {
        pending_.insert(pending_.end(), {formulas_[next].right, formulas_[next].left});
      } else {
        chain_.push_back(next);
      }
    }
    return chain_;
  }

  // Pairs form a balanced tree, as a deep one would overflow the stack of other tools' parsers.
  void push_chain(const std::vector<Formula>& chain, std::string_view symbol, bool bare) {
    const std::size_t size = chain.size();
    // Repeats the parenthesis for each group of operands that has `at` as its first or last one.
    const auto parenthesise = [&](std::size_t at, bool last) {
      const std::string_view mark = last ? ")" : "(";
      if (!notation_.only_pairs) {
        if (!bare && at == (last ? size - 1 : 0)) push(mark);
        return;
      }
      for (std::size_t half = 1; half < size; half *= 2) {
        const std::size_t first = at - at % (2 * half);
        const std::size_t end = std::min(first + 2 * half, size);
        if (end - first > half && at == (last ? end - 1 : first)) push(mark);
      }
    };
    for (std::size_t at = size; at-- > 0;) {
      parenthesise(at, true);
      stack_.push_back({chain[at]});
      parenthesise(at, false);
      if (at > 0) push(symbol);
    }
  }

  const Formulas& formulas_;
  const Notation& notation_;
  Writer& out_;
  Monitor& monitor_;
  std::function<std::string(Atom)> name_of_;
  std::vector<std::string> names_;
  bool keeps_names_ = true;  // For one formula among many, a table of all names costs too much.
  bool keeps_agents_ = &notation_ != &plain && can_keep_agents();
  bool names_agents_ =
      formulas_.has_relations() || (formulas_.has_knowledge() && formulas_.agent_count() > 0);
  std::size_t most_ = SIZE_MAX;
  std::vector<Item> stack_;
  std::vector<Formula> chain_;
  std::vector<Formula> pending_;
};

bool suits_intohylo(std::string_view name) {
  return name.size() <= 7 && name[0] == 'p' && is_number(name.substr(1)) && name[1] != '0';
}

bool has_global(const Problem& problem, bool only_as_goal) {
  return std::ranges::any_of(problem.statements, [&](Statement statement) {
    return problem.formulas[statement.formula].agent == everyone ||
           (!only_as_goal && statement.role == Role::Global && problem.formulas.has_relations());
  });
}

void refuse_global_goal(const Problem& problem) {
  if (has_global(problem, true))
    throw Error("with relations, a goal that is to hold in all worlds cannot be converted");
}

void write_logic_comment(const Formulas& formulas, Writer& out) {
  out << "% To be solved with --logic " << printable(formulas.logics().option()) << ".\n";
}

std::string tptp_system(Logic logic) {
  const std::string name = logic.name();
  return "$modal_system_" + (name == "T" ? "M" : name.starts_with("KD") ? name.substr(1) : name);
}

void write_tptp_logic(const Formulas& formulas, const Printer& printer, Writer& out) {
  const Logics& logics = formulas.logics();
  out << "tff(" << to_lower(logics.usual.name())
      << ", logic, $modal == [$domains == $constant, $designation == $rigid,\n"
         "    $terms == $global, $modalities == "
      << (logics.own.empty() ? "" : "[") << tptp_system(logics.usual);
  for (Agent agent = 0; agent < formulas.agent_count(); ++agent) {
    if (formulas.logic(agent) == logics.usual) continue;
    out << ",\n    {$box(#" << printer.agent_name(agent)
        << ")} == " << tptp_system(formulas.logic(agent));
  }
  out << (logics.own.empty() ? "]).\n" : "]]).\n");
}

}  // namespace

std::string short_text(const Formulas& formulas, Formula formula, Monitor& monitor,
                       std::size_t longest) {
  Writer out;
  Printer(formulas, plain, out, monitor, [&](Atom atom) {
    return plain_name(formulas.name(atom));
  }).print_start(formula, longest);
  return shortened(out.text(), longest);
}

void write_intohylo(Problem& problem, Writer& out, Monitor& monitor) {
  if (problem.formulas.is_intuitionistic())
    throw Error("InToHyLo has neither goals nor intuitionistic connectives: choose plain or tptp");
  if (has_global(problem, false))
    throw Error(
        "with relations, InToHyLo cannot say what holds in all worlds: choose plain or tptp");
  Formulas& formulas = problem.formulas;
  const Formula all = formulas.conjunction(requirements(problem));
  bool keep = true;
  for (Atom atom = 0; atom < formulas.atom_count(); ++atom) {
    keep = keep && suits_intohylo(formulas.name(atom));
  }
  out << "begin\n";
  Printer(formulas, intohylo, out, monitor, [&](Atom atom) {
    return keep ? formulas.name(atom) : "p" + std::to_string(atom + 1);
  }).print(all);
  out << "\nend\n";
}

void write_plain(Problem& problem, Writer& out, Monitor& monitor) {
  Printer printer(problem.formulas, plain, out, monitor,
                  [&](Atom atom) { return plain_name(problem.formulas.name(atom)); });
  refuse_global_goal(problem);
  if (problem.formulas.logics() != Logics()) write_logic_comment(problem.formulas, out);
  for (const auto& [agent, seen] : problem.formulas.sights()) {
    out << plain_name(problem.formulas.agent_name(agent)) << " sees ";
    for (std::size_t i = 0; i < seen.size(); ++i) {
      printer.print(seen[i]);
      out << (i + 1 < seen.size() ? ", " : ";\n");
    }
  }
  // In IPC, a goal that fails is not one whose negation holds.
  const bool is_sequent = problem.asks_validity() && problem.formulas.is_intuitionistic();
  if (problem.asks_validity() && !is_sequent) out << negated_goal_comment;
  const std::vector<Formula> required = requirements(problem);
  for (std::size_t i = 0; i < required.size(); ++i) {
    const bool is_goal = is_sequent && i + 1 == required.size();
    out << (is_goal ? "|- " : "");
    printer.print(required[i].negated_if(is_goal));
    out << (i + 1 < required.size() ? ";\n" : "\n");
  }
}

void write_tptp(Problem& problem, Writer& out, Monitor& monitor) {
  Printer printer(problem.formulas, tptp, out, monitor,
                  [&](Atom atom) { return tptp_name(problem.formulas.name(atom)); });
  refuse_global_goal(problem);
  // TPTP has no logic line for IPC, whose provers read `fof`.
  const bool is_fof = problem.formulas.is_intuitionistic();
  is_fof ? write_logic_comment(problem.formulas, out)
         : write_tptp_logic(problem.formulas, printer, out);
  for (Atom i = 0; i < problem.formulas.atom_count() && !is_fof; ++i) {
    out << "tff(atom" << i + 1 << ", type, " << printer.name(i) << ": $o).\n";
  }
  std::size_t count = 0;
  const auto annotate = [&](std::string_view role, Formula formula) {
    out << (is_fof ? "fof(f" : "tff(f") << ++count << ", " << role << ", ";
    printer.print(formula);
    out << ").\n";
  };
  // Provers disagree on what several conjectures mean, so there is one.
  std::vector<Formula> goals;
  for (const auto [formula, role] : problem.statements) {
    role == Role::Goal ? goals.push_back(formula)
                       : annotate(role == Role::Global || is_fof ? "axiom" : "hypothesis", formula);
  }
  if (!goals.empty()) annotate("conjecture", problem.formulas.conjunction(goals));
}

}  // namespace s5
