#include "read/typed/layout.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "read/lex/latex.hpp"
#include "read/lex/spellings.hpp"

namespace s5 {
namespace {

bool is_gap(std::string_view text) {
  const char32_t code = first_character(text).code;
  return text.empty() || code <= ' ' || is_wide_space(code);
}

bool opens_line(const Lexer& lexer) { return lexer.previous_end() == 0 || lexer.starts_line(); }

// Most files have none of the pairs that matter. The compiler vectorises this loop.
bool needs_survey(std::string_view text) {
  unsigned char found = 0;
  for (std::size_t i = 1; i < text.size(); ++i) {
    const char first = text[i - 1];
    const char second = text[i];
    found |= static_cast<unsigned char>(
        ((second == '-') & ((first == '|') | (first == '-'))) | ((first == ';') & (second == ';')) |
        ((first == '/') & (second == '\\')) | ((first == '#') & (second != ' ')) |
        (((second == '#') | (second == '%')) & (first >= '0') & (first != ';')));
  }
  return found != 0;
}

class LayoutSurvey {
 public:
  explicit LayoutSurvey(const Reading& reading) : reading_(reading) {}

  void visit(const Lexer& lexer) {
    const Token token = lexer.token();
    if (token == Token::Open) ++depth_;
    if (token == Token::Close && depth_ > 0) --depth_;
    has_turnstile_ |= token == Token::Turnstile || (between_formulas() && at_rule(lexer));
    if (token == Token::Or && lexer.text()[0] == '|') visit_bar(lexer);
    if (lexer.at(",") && depth_ == 0) comma_ = lexer.offset();
    visit_slash(lexer);
    visit_hash(lexer);
    visit_comment(lexer);
    previous_ = lexer.at(".") || lexer.at("/") ? Token::Close : token;
  }

  std::size_t conclude() {
    if (second_turnstile_ != SIZE_MAX) {
      reading_.lexer.source().fail(second_turnstile_,
                                   "a second turnstile: ask one question at a time");
    }
    if (slash_ != SIZE_MAX && has_commands_) {
      reading_.lexer.source().fail(slash_,
                                   "ambiguous: '/' before a command of LaTeX spells /\\, which is "
                                   "'and'; write \\vdash before a conclusion, or \\land");
    }
    if (turnstile_ != SIZE_MAX || has_turnstile_ || tight_.size() != 1) return turnstile_;
    // Commas before it and none after: that is the form of a sequent, and of no formula.
    if (comma_ < tight_.front()) return tight_.front();
    warn(tight_.front(),
         "'|-' is read as 'or not'; for a sequent put a space after it, or else write '| -'");
    return SIZE_MAX;
  }

 private:
  bool wants_operand() const {
    return previous_ >= Token::Open && previous_ < Token::Close && previous_ != Token::InfixOrName;
  }
  bool between_formulas() const { return depth_ == 0 && !wants_operand(); }

  void visit_bar(const Lexer& lexer) {
    const Source& source = lexer.source();
    const std::size_t dash = lexer.offset() + lexer.text().size();
    if (source.text[dash] != '-') return;
    const bool spaced = is_gap(std::string_view(source.text).substr(skip_dashes(source, dash)));
    const bool has_left_operand = previous_ <= Token::Close;
    if (depth_ > 0) {
      if (spaced)
        warn(lexer.offset(),
             "within brackets, '|-' is read as 'or not'; a sequent needs no brackets");
    } else if (!spaced && has_left_operand) {
      tight_.push_back(lexer.offset());
    } else if (turnstile_ == SIZE_MAX) {
      turnstile_ = lexer.offset();
    } else {
      second_turnstile_ = std::min(second_turnstile_, lexer.offset());
    }
  }

  void visit_slash(const Lexer& lexer) {
    const std::string_view rest = lexer.rest();
    has_commands_ |= rest.starts_with('\\') && is_word(rest.data()[1]);
    if (!lexer.at("/\\") || !is_word(rest.data()[2])) return;
    if (latex::meaning(latex::command_at(rest.data() + 1)) != Token::Other)
      slash_ = std::min(slash_, lexer.offset());
  }

  // Some tools write a box as # or #_2. The lexer has skipped that, before this token.
  void visit_hash(const Lexer& lexer) {
    const std::string_view text = lexer.source().text;
    const std::string_view gap = text.substr(0, lexer.offset()).substr(lexer.previous_end());
    const std::size_t hash = gap.find_first_not_of(" \t\r\n");
    if (hash >= gap.size() || gap[hash] != '#') return;
    const char* rest = gap.data() + hash + 1;
    const bool indexed =
        (rest[0] == '_' && rest[1] != '_' && (is_word(rest[1]) || rest[1] == '{')) ||
        raised(first_character(gap.substr(hash + 1)).code) != 0;
    const bool is_operand = rest[0] == '(' || (is_lower(rest[0]) && !is_lower(rest[1]));
    const bool in_line = gap.substr(0, hash).find_first_of("\r\n") == std::string_view::npos;
    if (indexed || (is_operand && in_line && wants_operand())) {
      warn(lexer.previous_end() + hash,
           "'#' starts a comment; write [] for necessarily, or put a space after the '#'");
    }
  }

  void visit_comment(const Lexer& lexer) {
    const std::string_view rest = lexer.rest();
    const std::string_view behind = rest.substr(lexer.text().size());
    if (lexer.token() == Token::Name &&
        (behind.starts_with('#') ||
         (behind.starts_with('%') && lexer.text().size() > 3 && is_digit(lexer.text().back())))) {
      warn(lexer.offset() + lexer.text().size(),
           "this starts a comment; put the name in quotes, or a space before the comment");
    }
    if (!rest.starts_with(";;") && !rest.starts_with("--")) return;
    if (!opens_line(lexer) && (lexer.offset() == lexer.previous_end() || wants_operand())) return;
    if (rest[0] == ';') {
      const Lexer next =
          lexer.from(lexer.offset() + std::min(rest.find_first_not_of(';'), rest.size()));
      if (next.token() == Token::EndOfInput || next.starts_line()) return;
      warn(lexer.offset(),
           "';;' starts no comment, so the rest of the line is read as formulas; write '%'");
    } else if (is_gap(rest.substr(skip_dashes(lexer.source(), lexer.offset()) - lexer.offset())) &&
               !(between_formulas() && at_rule(lexer))) {
      warn(lexer.offset(), "these dashes are read as negations; a comment starts with '%'");
    }
  }

  void warn(std::size_t offset, const char* message) {
    if (!std::exchange(warned_, true)) reading_.warn(offset, message);
  }

  const Reading& reading_;
  std::size_t depth_ = 0;
  Token previous_ = Token::Other;
  std::vector<std::size_t> tight_;  // Each |- outside brackets with no space after it.
  std::size_t turnstile_ = SIZE_MAX;
  std::size_t second_turnstile_ = SIZE_MAX;
  std::size_t comma_ = SIZE_MAX;  // The last one outside brackets.
  std::size_t slash_ = SIZE_MAX;  // The first /\ whose backslash may start a command.
  bool has_commands_ = false;
  bool has_turnstile_ = false;  // Of another spelling.
  bool warned_ = false;
};

}  // namespace

std::size_t skip_dashes(const Source& source, std::size_t offset) {
  while (source.text[offset] == '-') ++offset;
  return offset;
}

bool at_rule(const Lexer& lexer) {
  if (lexer.token() == Token::Name && lexer.text().starts_with("___")) {
    // Without a formula below it, it is a name.
    const Lexer below = lexer.next();
    return lexer.text().find_first_not_of('_') == std::string_view::npos && opens_line(lexer) &&
           below.starts_line() && below.token() != Token::EndOfInput && !is_binary(below.token());
  }
  if (lexer.token() != Token::Not && lexer.token() != Token::Other) return false;
  if (!opens_line(lexer)) return false;
  Lexer ahead = lexer;
  std::size_t dashes = 0;
  for (; is_among(ahead.text(), "- − – — ― ─ ━ = ═ ‾") && (dashes == 0 || !ahead.starts_line());
       ++dashes) {
    ahead.advance();
  }
  return dashes >= 3 && (ahead.token() == Token::EndOfInput || ahead.starts_line());
}

std::size_t survey_layout(const Reading& reading, Monitor& monitor) {
  if (!needs_survey(reading.lexer.source().text)) return SIZE_MAX;
  LayoutSurvey survey(reading);
  Lexer lexer = reading.lexer;
  try {
    for (;; lexer.advance()) {
      monitor.tick();
      survey.visit(lexer);
      if (lexer.token() == Token::EndOfInput) break;
    }
  } catch (const Error&) {
    // The parser will come to this fault, or to an earlier one.
  }
  return survey.conclude();
}

}  // namespace s5
