#include "exchange/normal_text.hpp"

#include "write/names.hpp"

namespace s5 {

NormalText::NormalText(const NormalForm& form, const Formulas& formulas) : form_(form) {
  std::size_t number = 0;
  const auto fresh_name = [&] {
    for (;;) {
      std::string name = "_" + std::to_string(++number);
      if (formulas.find_atom(name) == none) return name;
    }
  };
  for (const NormalAtom& atom : form.atoms) {
    names_.push_back(atom.origin == none ? fresh_name() : plain_name(formulas.name(atom.origin)));
  }
}

void NormalText::write_literal(Literal literal, Writer& out) const {
  out << (literal.negated() ? "~" : "") << names_[literal.index()];
}

void NormalText::write(S5Literal literal, Writer& out) const {
  if (literal.is_propositional()) return write_literal(literal.literal(), out);
  const bool box = literal.is_box();
  const std::span<const Literal> content = (box ? form_.boxes : form_.diamonds)[literal.index()];
  out << (box ? "[]" : "<>") << (content.size() > 1 ? "(" : "");
  for (std::size_t i = 0; i < content.size(); ++i) {
    if (i > 0) out << (box ? " | " : " & ");
    write_literal(content[i], out);
  }
  if (content.size() > 1) out << ')';
}

void NormalText::write_clauses(Writer& out, Monitor& monitor) const {
  if (form_.clauses.size() == 0) out << "true\n";
  for (std::uint32_t c = 0; c < form_.clauses.size(); ++c) {
    monitor.tick();
    const std::span<const S5Literal> clause = form_.clauses[c];
    if (clause.empty()) out << "false";
    for (std::size_t i = 0; i < clause.size(); ++i) {
      if (i > 0) out << " | ";
      write(clause[i], out);
    }
    out << (c + 1 < form_.clauses.size() ? ";\n" : "\n");
  }
}

}  // namespace s5
