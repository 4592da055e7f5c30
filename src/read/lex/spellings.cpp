#include "read/lex/spellings.hpp"

#include <array>

#include "base/text.hpp"

namespace s5 {
namespace {

constexpr unsigned bit(Format format) { return 1U << static_cast<unsigned>(format); }

constexpr unsigned ksp = bit(Format::Ksp);
constexpr unsigned tptp = bit(Format::Tptp);
constexpr unsigned framed = bit(Format::Intohylo) | bit(Format::Lwb);
constexpr unsigned common = framed | bit(Format::Plain) | ksp;
constexpr unsigned all = common | tptp;

// A spelling comes before its prefixes. Modalities in brackets name a relation, so the lexer reads
// those itself.
constexpr auto symbols = std::to_array<Spelling>({
    {"->", Token::Implies, common},
    {"-->", Token::Implies, common},
    {"<->", Token::Iff, common},
    {"<-->", Token::Iff, common},
    {"=>", Token::Implies, all},
    {"<=>", Token::Iff, all},
    {"&&", Token::And, common},
    {"&", Token::And, all},
    {"||", Token::Or, common},
    {"|", Token::Or, all},
    {"~|", Token::Nor, tptp},
    {"~&", Token::Nand, tptp},
    {"~", Token::Not, all},
    {"<~>", Token::Xor, tptp},
    {"<=", Token::ImpliedBy, ksp | tptp},
    {"<-", Token::ImpliedBy, ksp},
    {"+", Token::Or, ksp},
    {"!", Token::Not, common},
    {"-", Token::Not, common},
    {"^", Token::And, common},
    {"/\\", Token::And, common},
    {"\\/", Token::Or, common},
    {"¬", Token::Not, common},
    {"∧", Token::And, common},
    {"∨", Token::Or, common},
    {"→", Token::Implies, common},
    {"⊃", Token::Implies, common},
    {"⇒", Token::Implies, common},
    {"↔", Token::Iff, common},
    {"≡", Token::Iff, common},
    {"⇔", Token::Iff, common},
    {"□", Token::Box, common},
    {"◻", Token::Box, common},
    {"☐", Token::Box, common},
    {"◇", Token::Diamond, common},
    {"◊", Token::Diamond, common},
    {"⋄", Token::Diamond, common},
    {"⊤", Token::True, common},
    {"⊥", Token::False, common},
});

constexpr auto keywords = std::to_array<Spelling>({
    {"v", Token::OrOrName, common},
    {"box", Token::Box, common},
    {"dia", Token::Diamond, common},
    {"not", Token::Not, common},
    {"and", Token::And, common},
    {"or", Token::Or, common},
    {"true", Token::True, common},
    {"false", Token::False, common},
    {"$true", Token::True, all},
    {"$false", Token::False, all},
    {"l", Token::BoxOrName, ksp},
    {"m", Token::DiamondOrName, ksp},
    {"end", Token::EndKeyword, framed},
    {"end_of_list", Token::EndKeyword, ksp},
});

}  // namespace

std::optional<Spelling> match_symbol(std::string_view text, Format format) {
  for (const Spelling& symbol : symbols) {
    if (symbol.text[0] == text[0] && (symbol.formats & bit(format)) != 0 &&
        text.starts_with(symbol.text)) {
      return symbol;
    }
  }
  return std::nullopt;
}

Token classify_word(std::string_view word, Format format) {
  for (const Spelling& keyword : keywords) {
    if ((keyword.formats & bit(format)) != 0 && is_keyword(word, keyword.text)) {
      return keyword.token;
    }
  }
  return word.starts_with('$') ? Token::Other : Token::Name;
}

bool is_name_character(char32_t code) {
  const auto within = [code](char32_t first, char32_t last) {
    return code >= first && code <= last;
  };
  if (code < 0xC0) return code == U'µ' || code == U'ª' || code == U'º';
  // Subscripts and letter-like signs lie among the punctuation, arrows and operators.
  if (within(0x2070, 0x209F) || within(0x2100, 0x214F) || code == U'′') return true;
  return code != U'×' && code != U'÷' && !within(0x2000, 0x2BFF) && !within(0x2E00, 0x2E7F) &&
         !within(0x3000, 0x3004) && !within(0x3008, 0x3020) && !within(0xFE00, 0xFE6F) &&
         !within(0xFEFF, 0xFF0F) && !within(0xFF1A, 0xFF20) && !within(0xFF3B, 0xFF40) &&
         !within(0xFF5B, 0xFF65) && !within(0xFFE0, 0xFFFF);
}

}  // namespace s5
