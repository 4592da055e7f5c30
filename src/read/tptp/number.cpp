#include "read/tptp/number.hpp"

#include <algorithm>
#include <numeric>

namespace s5 {
namespace {

bool take(std::string_view& text, std::string_view any_of) {
  const bool found = !text.empty() && any_of.find(text[0]) != std::string_view::npos;
  if (found) text.remove_prefix(1);
  return found;
}

std::string_view take_digits(std::string_view& text, const Lexer& lexer) {
  const std::string_view digits = text.substr(0, text.find_first_not_of("0123456789"));
  if (digits.empty()) lexer.fail("this number lacks a digit");
  text.remove_prefix(digits.size());
  return digits;
}

long long value_of(std::string_view digits, std::size_t most, const Lexer& lexer) {
  digits = without_leading_zeros(digits);
  if (digits.size() > most) lexer.refuse("this number is too large");
  return std::stoll(std::string(digits));
}

// The digits with a point after the first `point` of them, and no needless zero.
std::string decimal(std::string digits, long long point) {
  if (point < 1) digits.insert(0, 1 - point, '0');
  point = std::max(point, 1LL);
  digits.resize(std::max<std::size_t>(digits.size(), point + 1), '0');
  while (digits.size() > static_cast<std::size_t>(point + 1) && digits.back() == '0')
    digits.pop_back();
  const std::string_view all = digits;
  return std::string(without_leading_zeros(all.substr(0, point))) + "." + digits.substr(point);
}

}  // namespace

bool at_tptp_number(const Lexer& lexer) {
  std::string_view text = lexer.rest();
  take(text, "+-");
  return !text.empty() && is_digit(text[0]);
}

std::string read_tptp_number(Lexer& lexer) {
  std::string_view text = lexer.rest();
  const bool negative = text[0] == '-';
  take(text, "+-");
  const std::string_view whole = take_digits(text, lexer);
  std::string number(without_leading_zeros(whole));
  if (take(text, "/")) {
    const long long above = value_of(whole, 18, lexer);
    const long long below = value_of(take_digits(text, lexer), 18, lexer);
    if (below == 0) lexer.fail("a denominator cannot be 0");
    const long long divisor = std::gcd(above, below);
    number = std::to_string(above / divisor) + "/" + std::to_string(below / divisor);
  } else if (text.starts_with('.') || text.starts_with('e') || text.starts_with('E')) {
    std::string digits(whole);
    if (take(text, ".")) digits += take_digits(text, lexer);
    auto point = static_cast<long long>(whole.size());
    if (take(text, "eE")) {
      const int sign = text.starts_with('-') ? -1 : 1;
      take(text, "+-");
      point += sign * value_of(take_digits(text, lexer), 2, lexer);
    }
    number = decimal(digits, point);
  }
  lexer = lexer.from(lexer.source().text.size() - text.size());
  const bool zero = number[0] == '0' && number.find_first_not_of("0.") >= number.find('/');
  return negative && !zero ? "-" + number : number;
}

}  // namespace s5
