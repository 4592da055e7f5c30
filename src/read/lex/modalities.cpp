// The part of the lexer that reads modalities, and sees to it that they all mean one relation.

#include "read/lex/lexer.hpp"

namespace s5 {

void Lexer::use_relation(std::string_view name) {
  if (name.empty()) {
    if (relation_->implied && !relation_->name.empty()) return;
    name = format_ == Format::Tptp ? "(no index)" : "r1";
  }
  if (relation_->name.empty()) relation_->name = name;
  if (relation_->name != name) {
    fail("a second relation, " + cite(name) + " beside " + cite(relation_->name) +
         ": this is a multi-modal logic, not S5");
  }
  relation_is_r1_ = name == "r1" && format_ != Format::Tptp;
}

// [], [1], [r1] and the same in angle brackets.
bool Lexer::scan_bracket_modality() {
  if (*begin_ != '[' && *begin_ != '<') return false;
  const bool box = *begin_ == '[';
  const char* at = skip_space(begin_ + 1);
  const bool converse = *at == '-' && is_word(at[1]);
  const char* word = converse ? at + 1 : at;
  std::string_view index(word, skip_word(word));
  at = skip_space(word + index.size());
  if (*at != (box ? ']' : '>')) return false;

  if (converse) fail("a converse modality belongs to tense logic, not to S5");
  if (index.size() > 1 && to_lower(index[0]) == 'r' && is_digit(index[1])) index.remove_prefix(1);
  if (is_number(index)) {
    while (index.size() > 1 && index[0] == '0') index.remove_prefix(1);
    use_relation("r" + std::string(index));
  } else if (index.empty() || format_ == Format::Ksp) {
    use_relation(to_lower(index));
  } else {
    fail("unknown modality " + cite({begin_, at + 1}) + ": S5 has [] and <>, or [r1] and <r1>");
  }
  take(box ? Token::Box : Token::Diamond, at + 1);
  return true;
}

// [.], [#a], {$box} @, {$box(#a)} @, QMLTP's #box : and #box(a) :, and their diamonds.
bool Lexer::scan_tptp_modality() {
  const char first = *begin_;
  const char* at = begin_ + 1;
  const auto word = [&] {
    const char* begin = at = skip_space(at);
    at = skip_word(*at == '$' || *at == '#' ? at + 1 : at);
    return std::string_view(begin, at);
  };
  const auto skip = [&](char c) {
    const char* next = skip_space(at);
    if (*next == c) at = next + 1;
    return *next == c;
  };

  bool box = first == '[';
  std::string_view index;
  if (first == '[' || first == '<') {
    if (*at == '#') index = word();
    if ((index.empty() && !skip('.')) || !skip(box ? ']' : '>')) return false;
  } else if (first == '{' || first == '#') {
    const std::string name = to_lower(word());
    box = first == '#' ? name == "box" : name == "$box" || name == "$necessary";
    if (!box && (first == '#' ? name != "dia" : name != "$dia" && name != "$possible")) {
      fail("the connective " + cite(name) + " is not one of S5");
    }
    if (skip('(')) {
      index = word();
      if (!skip(')')) fail("a modality can have one index and no other parameters");
    }
    if (!skip(first == '{' ? '}' : ':')) {
      fail(first == '{' ? "this connective lacks its '}'" : "this modality lacks its ':'");
    }
    if (first == '{') skip('@');
  } else {
    return false;
  }
  use_relation(index);
  take(box ? Token::Box : Token::Diamond, at);
  return true;
}

}  // namespace s5
