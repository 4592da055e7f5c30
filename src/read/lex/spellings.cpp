#include "read/lex/spellings.hpp"

#include <array>
#include <utility>

#include "base/text.hpp"

namespace s5 {
namespace {

constexpr unsigned bit(Format format) { return 1U << static_cast<unsigned>(format); }

constexpr unsigned ksp = bit(Format::Ksp);
constexpr unsigned tptp = bit(Format::Tptp);
constexpr unsigned framed = bit(Format::Intohylo) | bit(Format::Lwb);
constexpr unsigned typed = bit(Format::Plain) | bit(Format::Textbook) | bit(Format::Polish);
constexpr unsigned common = framed | typed | ksp;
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
    {":.", Token::Turnstile, typed},
    {"||=", Token::Turnstile, typed},
    {"|=", Token::Turnstile, typed},
    {"||", Token::Or, common},
    {"|", Token::Or, all},
    {"~|", Token::Nor, tptp},
    {"~&", Token::Nand, tptp},
    {"~", Token::Not, all},
    {"[*]", Token::Everywhere, common},
    {"[", Token::Open, common},
    {"]", Token::Close, common},
    {"{", Token::Open, common},
    {"}", Token::Close, common},
    {"<~>", Token::Xor, tptp},
    {"<=", Token::ImpliedBy, ksp | tptp},
    {"<-", Token::ImpliedBy, ksp},
    {"+", Token::Or, ksp},
    {"!", Token::Not, common},
    {"-", Token::Not, common},
    {"^{", Token::Other, typed},
    {"^", Token::And, common},
    {"/\\", Token::And, common},
    {"\\/", Token::Or, common},
    {"==>", Token::Implies, common},
    {"<==>", Token::Iff, common},
    {"−>", Token::Implies, common},
    {"–>", Token::Implies, common},
    {"—>", Token::Implies, common},
    {"<−>", Token::Iff, common},
    {"<–>", Token::Iff, common},
    {"<—>", Token::Iff, common},
});

// Symbols of one character, in all formats but TPTP.
constexpr auto characters = std::to_array<std::pair<std::u32string_view, Token>>({
    {U"¬∼−～￢", Token::Not},
    {U"∧⋀·⋅∙•＆", Token::And},
    {U"∨⋁", Token::Or},
    {U"⊕⊻", Token::Xor},
    {U"→⊃⇒⟶⟹", Token::Implies},
    {U"↔≡⇔⟷⟺", Token::Iff},
    {U"□◻☐⬜◽▫▢", Token::Box},
    {U"◇◊⋄♢⬦⬨", Token::Diamond},
    {U"⊤⟙", Token::True},
    {U"⊥⟂⟘", Token::False},
    {U"⊢⊨⊩⊧⊦├╞∴", Token::Turnstile},
});

constexpr auto keywords = std::to_array<Spelling>({
    {"v", Token::Or, common, true},
    {"xor", Token::Xor, common, true},
    {"iff", Token::Iff, common, true},
    {"implies", Token::Implies, common, true},
    {"therefore", Token::Turnstile, typed, true},
    {"box", Token::Box, common},
    {"dia", Token::Diamond, common},
    {"not", Token::Not, common},
    {"and", Token::And, common},
    {"or", Token::Or, common},
    {"true", Token::True, common},
    {"false", Token::False, common},
    {"$true", Token::True, all},
    {"$false", Token::False, all},
    {"l", Token::Box, ksp, true},
    {"nec", Token::Box, ksp, true},
    {"necessary", Token::Box, ksp, true},
    {"m", Token::Diamond, ksp, true},
    {"pos", Token::Diamond, ksp, true},
    {"possible", Token::Diamond, ksp, true},
    {"diamond", Token::Diamond, ksp, true},
    {"neg", Token::Not, ksp, true},
    {"imp", Token::Implies, ksp, true},
    {"imply", Token::Implies, ksp, true},
    {"onlyif", Token::ImpliedBy, ksp, true},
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
  const Character first = first_character(text);
  if (first.size < 2 || format == Format::Tptp) return std::nullopt;
  for (const auto& [codes, token] : characters) {
    if (codes.find(first.code) != std::u32string_view::npos) {
      return Spelling{text.substr(0, first.size), token, common};
    }
  }
  return std::nullopt;
}

std::optional<Spelling> match_keyword(std::string_view word, Format format) {
  for (const Spelling& keyword : keywords) {
    if (is_keyword(word, keyword.text) && (keyword.formats & bit(format)) != 0) return keyword;
  }
  return std::nullopt;
}

char32_t raised(char32_t subscript) {
  constexpr std::u32string_view low = U"₀₁₂₃₄₅₆₇₈₉ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓᵦᵧ";
  constexpr std::u32string_view high = U"0123456789aehijklmnoprstuvxβγ";
  static_assert(low.size() == high.size());
  const std::size_t at = subscript < 0x1D00 ? low.size() : low.find(subscript);
  return at < low.size() ? high[at] : 0;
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
