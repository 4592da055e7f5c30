#include "write/model_writer.hpp"

#include "write/names.hpp"

namespace s5 {

void write_model(const Model& model, const Formulas& formulas, Writer& out) {
  std::vector<std::string> names(formulas.atom_count());
  for (std::uint32_t world = 0; world < model.size(); ++world) {
    out << "v w" << world << ':';
    for (const Atom atom : model.true_atoms(world)) {
      if (names[atom].empty()) names[atom] = listed_name(formulas.name(atom));
      out << ' ' << names[atom];
    }
    out << "\n";
  }
  const std::span<const Edge> edges = model.edges();
  for (std::size_t i = 0; i < edges.size();) {
    const auto [agent, from, to] = edges[i];
    out << "v " << listed_name("[" + formulas.agent_name(agent) + "]") << " w" << from << ':';
    for (; i < edges.size() && edges[i].agent == agent && edges[i].from == from; ++i)
      out << " w" << edges[i].to;
    out << "\n";
  }
}

}  // namespace s5
