#include "read/announcements.hpp"

#include <vector>

#include "base/error.hpp"

namespace s5 {

Announcements::Follows Announcements::after(const Lexer& lexer, Monitor& monitor) {
  if (!is_typed(lexer.format()) || !lexer.next().at("!")) return Follows::Nothing;
  if (!by_offset_) {
    by_offset_.emplace();
    std::vector<std::size_t> open;
    try {
      for (Lexer at = lexer; at.token() != Token::EndOfInput; at.advance()) {
        monitor.tick();
        if (at.token() == Token::Open) open.push_back(at.offset());
        if (at.token() != Token::Close || open.empty()) continue;
        const Lexer next = at.next();
        const bool is_infix =
            next.token() == Token::InfixOrName && starts_operand(next.next().token());
        if (at.at("]") && starts_operand(next.token()) && !is_infix)
          (*by_offset_)[open.back()] =
              next.starts_line() ? Follows::FormulaOnNextLine : Follows::Formula;
        open.pop_back();
      }
    } catch (const Error&) {
      // The parser will come to this fault, or to an earlier one.
    }
  }
  const auto found = by_offset_->find(lexer.offset());
  return found != by_offset_->end() ? found->second : Follows::Nothing;
}

}  // namespace s5
