#include "read/lex/latex.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "base/text.hpp"
#include "read/lex/spellings.hpp"

namespace s5::latex {
namespace {

// Those that start with e or l, Proves and Entails are the macros of forall x and Open Logic.
constexpr auto operators = std::to_array<std::pair<std::string_view, Token>>({
    {"neg lnot sim thicksim enot", Token::Not},
    {"land wedge & cdot bullet eand", Token::And},
    {"lor vee eor", Token::Or},
    {"oplus veebar", Token::Xor},
    {"to rightarrow Rightarrow longrightarrow Longrightarrow implies supset lif eif",
     Token::Implies},
    {"leftrightarrow Leftrightarrow longleftrightarrow Longleftrightarrow iff equiv liff eiff",
     Token::Iff},
    {"Box box square ebox", Token::Box},
    {"Diamond diamond lozenge diamondsuit ediamond", Token::Diamond},
    {"top ltrue", Token::True},
    {"bot perp lfalse ered", Token::False},
    {"vdash vDash Vdash models therefore Proves Entails", Token::Turnstile},
    {"{ lbrace lbrack", Token::Open},
    {"} rbrace rbrack", Token::Close},
    {"( ) [ ]", Token::MathMark},
});

constexpr auto greek = std::to_array<std::string_view>(
    {"alpha", "beta",   "gamma",   "delta", "epsilon", "zeta",    "eta",  "theta", "iota",
     "kappa", "lambda", "mu",      "nu",    "xi",      "omicron", "pi",   "rho",   "",
     "sigma", "tau",    "upsilon", "phi",   "chi",     "psi",     "omega"});

// 0 if the command is no Greek letter. A variant is the letter itself.
char32_t greek_letter(std::string_view command) {
  command.remove_prefix(command.starts_with("\\var") ? 4 : 1);
  const auto found = std::ranges::find(greek, to_lower(command));
  if (command.empty() || found == greek.end()) return 0;
  return (is_upper(command[0]) ? U'Α' : U'α') + static_cast<char32_t>(found - greek.begin());
}

bool is_font(std::string_view command) {
  return is_among(command.substr(1),
                  "text textit textrm textsf texttt textbf mathit mathrm mathsf mathtt mathbf "
                  "operatorname meta Log");
}

// The size of the character of a name that starts here, or 0.
std::size_t letter_size(const char* at) {
  if (is_ascii(*at)) return is_word(*at) || *at == '\'' ? 1 : 0;
  std::size_t size = 1;
  while (is_continuation_byte(at[size])) ++size;
  return is_name_character(first_character({at, size}).code) ? size : 0;
}

// Appends what is between the braces that open here.
const char* spell_group(const char* at, std::string& name) {
  const std::size_t start = name.size();
  std::size_t depth = 0;
  bool gap = false;
  do {
    const std::string_view command = *at == '\\' ? command_at(at) : "";
    std::size_t size = std::max<std::size_t>(command.size(), 1);
    if (*at == '{' || *at == '}') {
      *at == '{' ? ++depth : --depth;
    } else if (*at == ' ') {
      gap = name.size() > start && (is_word(name.back()) || !is_ascii(name.back()));
    } else if (*at == ',' || *at == '+' || *at == '-' || command == "\\_") {
      name += at[size - 1];
      gap = false;
    } else if (command.empty()) {
      size = letter_size(at);
      if (size == 0 || gap) return nullptr;
      name.append(at, size);
    } else if (!is_font(command)) {
      if (greek_letter(command) == 0 || gap) return nullptr;
      append_utf8(name, greek_letter(command));
    }
    at += size;
  } while (depth > 0);
  return name.size() > start ? at : nullptr;
}

}  // namespace

std::string_view command_at(const char* at) {
  const char* end = at + 1;
  while (is_lower(*end) || is_upper(*end)) ++end;
  if (end == at + 1 && *end >= ' ' && is_ascii(*end)) ++end;
  return {at, end};
}

bool is_layout(std::string_view command) {
  return command == "\\ " ||
         is_among(command.substr(1),
                  ", ; : ! \\ quad qquad enspace thinspace displaystyle left right big Big bigg "
                  "Bigg bigl bigr Bigl Bigr biggl biggr Biggl Biggr item");
}

Token meaning(std::string_view command) {
  for (const auto& [names, token] : operators) {
    if (is_among(command.substr(1), names)) return token;
  }
  return greek_letter(command) != 0 || is_font(command) ? Token::Name : Token::Other;
}

const char* spell_name(const char* at, std::string& name) {
  // After a group or a command only a subscript, a digit or a prime goes on: K_{a}p is two things.
  bool sealed = false;
  for (bool opening = true; at != nullptr; opening = name.ends_with('_')) {
    const std::string_view command = *at == '\\' ? command_at(at) : "\\";
    const std::size_t size = letter_size(at);
    if (command == "\\_" || (size > 0 && (opening || !sealed || *at == '_' || *at == '\''))) {
      at += size == 0 ? 1 : 0;
      name.append(at, std::max<std::size_t>(size, 1));
      at += std::max<std::size_t>(size, 1);
      sealed = false;
    } else if (opening && greek_letter(command) != 0) {
      append_utf8(name, greek_letter(command));
      for (at += command.size(); is_digit(*at);) name += *at++;
      sealed = true;
    } else if (opening && (*at == '{' || is_font(command))) {
      if (*at != '{') at += command.size();
      at = *at == '{' ? spell_group(at, name) : nullptr;
      sealed = true;
    } else {
      break;
    }
  }
  return at;
}

}  // namespace s5::latex
