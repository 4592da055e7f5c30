#include "formula/persistence.hpp"

#include <algorithm>
#include <numeric>

namespace s5 {

std::optional<LostAtom> find_lost_atom(const Formulas& formulas, const Model& model,
                                       Monitor& monitor) {
  if (!formulas.is_intuitionistic()) return std::nullopt;
  std::vector<Atom> changed;
  for (const Edge& edge : model.edges()) {
    const std::span<const Atom> before = model.flipped(edge.from);
    monitor.tick(1 + before.size());
    changed.clear();
    std::ranges::set_symmetric_difference(before, model.flipped(edge.to),
                                          std::back_inserter(changed));
    for (const Atom atom : changed) {
      if (std::ranges::binary_search(model.base(), atom) !=
          std::ranges::binary_search(before, atom))
        return LostAtom{edge, atom};
    }
  }
  return std::nullopt;
}

Model made_persistent(const Model& model, Monitor& monitor) {
  const Index<std::uint32_t> viewers(model.size(), [&](auto visit) {
    for (const Edge& edge : model.edges()) visit(edge.to, edge.from);
  });
  std::vector<std::vector<Atom>> worlds;
  for (std::uint32_t world = 0; world < model.size(); ++world)
    worlds.push_back(model.true_atoms(world));
  std::vector<std::uint32_t> changed(model.size());
  std::iota(changed.begin(), changed.end(), 0);
  while (!changed.empty()) {
    const std::uint32_t seen = changed.back();
    changed.pop_back();
    const auto is_lost = [&](Atom atom) { return !std::ranges::binary_search(worlds[seen], atom); };
    for (const std::uint32_t viewer : viewers[seen]) {
      monitor.tick(1 + worlds[viewer].size());
      if (viewer != seen && std::erase_if(worlds[viewer], is_lost) > 0) changed.push_back(viewer);
    }
  }
  Model result(worlds[0]);
  result.relate({model.edges().begin(), model.edges().end()});
  for (const std::vector<Atom>& atoms : worlds) result.add_world(result.flip(atoms));
  return result;
}

}  // namespace s5
