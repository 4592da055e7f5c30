#include <charconv>
#include <utility>

#include "text/words.hpp"
#include "write/listing.hpp"

namespace s5 {
namespace {

// The rest of a line such as "v [ann] w0: w1 w2".
void read_edges(Words& words, const std::string& agent, Listing& listing) {
  const auto world = [&](std::string_view word, std::string_view end) {
    std::uint32_t number = none;
    if (!word.empty()) std::from_chars(word.data() + 1, word.data() + word.size(), number);
    if (word != "w" + std::to_string(number) + std::string(end))
      words.fail("expected a world, such as " + cite("w0" + std::string(end)));
    if (number >= listing.worlds.size()) words.fail("there is no such world above this line");
    return number;
  };
  const std::uint32_t from = world(words.word(), ":");
  std::vector<Edge>& edges = listing.edges[agent];
  for (std::string_view to; !(to = words.word()).empty();)
    edges.push_back({0, from, world(to, "")});
}

}  // namespace

void read_text_listing(Listing& listing, Monitor& monitor) {
  bool answered = false;
  for (Words words(listing.source); words.next_line(); monitor.tick()) {
    const std::string_view tag = words.word();
    if (tag == "c" || tag.starts_with('%') || tag.starts_with('#')) continue;
    if (tag == "s") {
      if (std::exchange(answered, true)) words.fail("a second answer: give one problem's output");
      const std::string_view answer = words.word();
      if (answer != "SATISFIABLE" && answer != "INVALID") {
        words.fail("the answer " + cite(answer) + " has no model");
      }
      continue;
    }
    if (tag != "v") {
      const bool is_table = tag.find(',') != std::string_view::npos;
      words.fail(std::string("expected a line that starts with 'v', 's' or 'c'") +
                 (is_table ? "; a model is read from what s5sat prints, not from the table of --csv"
                           : ""));
    }
    const std::string head = words.name();
    if (head.size() > 2 && head.starts_with('[') && head.ends_with(']')) {
      read_edges(words, head.substr(1, head.size() - 2), listing);
      continue;
    }
    const std::string expected = "w" + std::to_string(listing.worlds.size()) + ":";
    if (head != expected) words.fail("expected " + cite(expected));
    listing.worlds.emplace_back();
    for (std::string name; !(name = words.name()).empty(); monitor.tick()) listing.add_atom(name);
  }
}

}  // namespace s5
