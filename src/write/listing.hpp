#pragma once

#include <map>
#include <string>
#include <vector>

#include "base/monitor.hpp"
#include "base/text.hpp"
#include "formula/model.hpp"
#include "formula/problem.hpp"
#include "text/source.hpp"

namespace s5 {

// A saved model as its file lists it.
struct Listing {
  // Adds an atom to the last world.
  void add_atom(const std::string& name) {
    if (name.empty() || printable(name) != name)
      throw Error(cite(name) + " cannot be the name of an atom", source.name);
    worlds.back().push_back(problem.formulas[problem.atom(name)].atom());
  }

  const Source& source;
  Problem& problem;
  std::vector<std::vector<Atom>> worlds = {};
  std::map<std::string, std::vector<Edge>> edges = {};  // By the name of their agent.
};

// Each fills the listing from its source.
void read_text_listing(Listing& listing, Monitor& monitor);
void read_json_listing(Listing& listing, Monitor& monitor);

}  // namespace s5
