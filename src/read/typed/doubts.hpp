#pragma once

#include <optional>
#include <span>

#include "read/reading.hpp"

// Warnings on text that has a reading, which is probably not the one that was meant.
namespace s5 {

// Other than S5, and not what an atom is likely to be called.
inline constexpr std::string_view names_of_logics = "K T KT KB KD K4 K5 KD4 K45 KD45 KT4 KTB S4 GL";

// Bullets that are negations, a formula in quotes, and a word on its own that is no connective.
void warn_about_list(const Reading& reading, const Problem& problem,
                     std::span<const Piece> premises, const std::optional<Piece>& conclusion);

// In LaTeX, ~ is a space and ^ a superscript. This looks from an opening mark to the offset of its
// closing one.
void warn_about_math(const Reading& reading, Lexer lexer, std::size_t end);

// One warning, on the first doubtful atom that one of these lexers meets outside quotes.
// Returns whether there was one.
bool warn_about_names(const Formulas& formulas, std::span<const Lexer> lexers, bool chose_logic,
                      const Warn& warn, Monitor& monitor);

}  // namespace s5
