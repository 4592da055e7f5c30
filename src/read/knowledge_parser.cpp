// The part of the parser that reads groups, "knows whether" and announcements.
#include <algorithm>

#include "read/parser.hpp"

namespace s5 {

// Returns false if the token is none of these.
bool Parser::push_knowledge() {
  const Token token = lexer_.token();
  if (token > Token::Announce) return false;
  refuse_in_ipc();
  const auto offset = static_cast<std::uint32_t>(lexer_.offset());
  if (token == Token::Announce) {
    ++depth_;
    ++announcing_;
    operators_.emplace_back(Token::Open, offset, '<');
    return true;
  }
  std::vector<Agent> agents;
  for (const std::string& name : lexer_.agents()) agents.push_back(problem_->formulas.agent(name));
  if (token != Token::Whether) {
    operators_.emplace_back(token, offset, 0,
                            agents.empty() ? all_agents : problem_->formulas.group(agents));
  } else if (agents.size() <= 1) {
    operators_.emplace_back(token, offset, 0, agents.empty() ? agent() : agents[0]);
  } else {
    lexer_.fail("'knows whether' is about one agent: write it for each, and join them with &");
  }
  return true;
}

// If the '[' at hand opens one, this moves past its '!'.
bool Parser::opens_announcement() {
  const Announcements::Follows follows = announcements_.after(lexer_, monitor_);
  if (follows == Announcements::Follows::Nothing) return false;
  const Formulas& formulas = problem_->formulas;
  const bool is_expected = depth_ > 0 || is_last_ || operators_.back().token == Token::Announce ||
                           formulas.has_knowledge() || !formulas.sights().empty();
  if (follows == Announcements::Follows::FormulaOnNextLine && !is_expected) {
    if (warn_ && !std::exchange(warned_, true)) {
      warn_(lexer_.source().diagnose(lexer_.offset(),
                                     "this is read as a negation in brackets; for an announcement, "
                                     "start what follows on the same line"));
    }
    return false;
  }
  refuse_in_ipc();
  ++depth_;
  ++announcing_;
  operators_.emplace_back(Token::Open, static_cast<std::uint32_t>(lexer_.offset()), '!');
  lexer_ = lexer_.next().next();
  return true;
}

bool Parser::at_end_of_announcement() const {
  if (lexer_.token() != Token::Close && lexer_.token() != Token::Other) return false;
  const char first =
      std::ranges::find(operators_.rbegin(), operators_.rend(), Token::Open, &Pending::token)
          ->first;
  return first == '!' ? lexer_.at("]") : first == '<' && is_among(lexer_.text(), "> ⟩ 〉 \\rangle");
}

Formula Parser::apply_knowledge(Formula formula) {
  const Pending& top = operators_.back();
  Formulas& formulas = problem_->formulas;
  if (top.token != Token::Announce) {
    const Kind kind = top.token == Token::Whether ? Kind::Whether
                      : top.token == Token::Each  ? Kind::Each
                                                  : Kind::Common;
    return formulas.modal(kind, formula, top.agent);
  }
  // <!f>g is ~[!f]~g.
  const bool is_dual = top.first == '<';
  formula = formulas.binary(Kind::After, left_operands_.back(), formula.negated_if(is_dual))
                .negated_if(is_dual);
  left_operands_.pop_back();
  if (tracking_) conjuncts_.binary(formula, false, lexer_.previous_end());
  return formula;
}

}  // namespace s5
