#include "read/typed/agents.hpp"

#include <map>
#include <optional>

namespace s5 {
namespace {

// By an agent's name, what is to be said about it.
using AgentDoubts = std::map<std::string, std::string>;

void doubt_tenses(const Formulas& formulas, AgentDoubts& doubts) {
  for (const std::string future : {"F", "G"}) {
    for (const std::string past : {"P", "H"}) {
      if (!formulas.find_agent(future) || !formulas.find_agent(past)) continue;
      doubts[future] = doubts[past] =
          cite(future) + " and " + cite(past) +
          " are read as two unrelated agents, not as the future and past of tense logic";
    }
  }
}

// Books keep these letters for formulas.
void doubt_formulas(const Formulas& formulas, AgentDoubts& doubts) {
  for (const std::string name : {"φ", "ψ", "χ", "α", "β", "p", "q", "r", "s"}) {
    if (!formulas.find_agent(name)) continue;
    if (!is_among(name, "φ ψ χ") && formulas.find_atom(name) == none) continue;
    doubts[name] = cite(name) + " in a modality is read as an agent, not as a formula that is " +
                   "announced, which is [!" + name +
                   "]; if it is an agent, give it a name of its own";
  }
}

}  // namespace

bool warn_about_agents(const Formulas& formulas, std::span<const Lexer> lexers, const Warn& warn,
                       Monitor& monitor) {
  if (!warn || lexers.empty() || !is_typed(lexers.front().format())) return false;
  AgentDoubts doubts;
  doubt_tenses(formulas, doubts);
  doubt_formulas(formulas, doubts);
  if (doubts.empty() && lexers.front().format() != Format::Textbook) return false;

  const auto warn_at = [&](const Lexer& lexer, const std::string& message) {
    warn(lexer.source().diagnose(lexer.offset(), message));
    return true;
  };
  std::optional<Lexer> bare_k;
  bool has_bare_box = false;
  for (Lexer lexer : lexers) {
    for (; lexer.token() != Token::EndOfInput; lexer.advance()) {
      monitor.tick();
      if (lexer.token() != Token::Box && lexer.token() != Token::Diamond) continue;
      const std::string agent = lexer.agent();
      if (doubts.contains(agent) && lexer.text().find('"') == std::string_view::npos)
        return warn_at(lexer, doubts[agent]);
      if (lexer.text() == "K" && !bare_k) bare_k = lexer;
      // M is the usual dual of K.
      has_bare_box |= agent.empty() && !is_among(lexer.text(), "K M");
    }
  }
  return bare_k && has_bare_box &&
         warn_at(*bare_k,
                 "'K' is read as the same modality as the boxes and diamonds beside it; to keep "
                 "them apart, give it an agent, as in K_a");
}

}  // namespace s5
