#include <nlohmann/json.hpp>
#include <set>

#include "write/listing.hpp"

namespace s5 {
namespace {

using Json = nlohmann::json;

// Takes the model from the parser's events. A tree of JSON values would be many times as large,
// and would need more memory to be destroyed.
class Handler : public Json::json_sax_t {
 public:
  Handler(Listing& listing, Monitor& monitor) : listing_(listing), monitor_(monitor) {}

  bool null() override { return expect(Shape::Other); }
  bool boolean(bool /*value*/) override { return expect(Shape::Other); }
  bool number_integer(number_integer_t /*value*/) override { return expect(Shape::Other); }
  bool binary(binary_t& /*value*/) override { return expect(Shape::Other); }
  bool number_float(number_float_t /*value*/, const string_t& /*text*/) override {
    return expect(Shape::Other);
  }

  bool number_unsigned(number_unsigned_t value) override {
    expect(Shape::Index);
    if (part_ == Part::Relations) pair_.push_back(std::min<number_unsigned_t>(value, none));
    return true;
  }

  bool string(string_t& value) override {
    expect(Shape::Name);
    if (part_ == Part::Worlds) listing_.add_atom(value);
    return true;
  }

  bool start_array(std::size_t /*size*/) override {
    expect(Shape::Array);
    if (++depth_ == 3 && part_ == Part::Worlds) listing_.worlds.emplace_back();
    pair_.clear();
    return true;
  }

  bool end_array() override {
    if (depth_-- != 4 || part_ != Part::Relations) return true;
    if (pair_.size() != 2) fail(part_);
    edges_->push_back({0, pair_[0], pair_[1]});
    return true;
  }

  bool start_object(std::size_t /*size*/) override {
    expect(Shape::Object);
    ++depth_;
    keys_.emplace_back();
    return true;
  }

  bool key(string_t& key) override {
    if (!keys_.back().insert(key).second)
      throw Error("the key " + cite(key) + " is given twice", listing_.source.name);
    if (depth_ == 1) {
      part_ = key == "worlds" ? Part::Worlds : key == "relations" ? Part::Relations : Part::Other;
    } else if (part_ == Part::Relations) {
      edges_ = &listing_.edges[key];
    }
    return true;
  }

  bool end_object() override {
    keys_.pop_back();
    // The relations may come before the worlds.
    if (--depth_ == 0 && !listing_.worlds.empty()) check_edges();
    return true;
  }

  bool parse_error(std::size_t byte, const std::string& /*token*/,
                   const Json::exception& error) override {
    const Source& source = listing_.source;
    source.fail(std::min(byte - 1, source.text.size()),
                dynamic_cast<const Json::out_of_range*>(&error) != nullptr
                    ? "a number in the JSON is out of range"
                    : "this is not one valid JSON object: give one problem's whole output");
  }

 private:
  enum class Part : std::uint8_t { Other, Worlds, Relations };
  enum class Shape : std::uint8_t { Other, Array, Object, Name, Index };

  bool expect(Shape shape) {
    monitor_.tick();
    if (part_ == Part::Other) return true;
    const Shape leaf = part_ == Part::Worlds ? Shape::Name : Shape::Index;
    const std::size_t leaf_depth = part_ == Part::Worlds ? 3 : 4;
    const bool by_agent = part_ == Part::Relations && depth_ == 1;
    if (shape != (depth_ == leaf_depth ? leaf : by_agent ? Shape::Object : Shape::Array))
      fail(part_);
    return true;
  }

  void check_edges() const {
    for (const auto& [agent, edges] : listing_.edges) {
      for (const Edge& edge : edges) {
        if (std::max(edge.from, edge.to) >= listing_.worlds.size()) fail(Part::Relations);
      }
    }
  }

  [[noreturn]] void fail(Part part) const {
    throw Error(
        part == Part::Worlds
            ? R"("worlds" must be a list of lists of atom names)"
            : R"("relations" must give each agent a list of pairs of indices into "worlds")",
        listing_.source.name);
  }

  Listing& listing_;
  Monitor& monitor_;
  std::size_t depth_ = 0;
  Part part_ = Part::Other;                  // By the key of the outermost object.
  std::vector<std::set<std::string>> keys_;  // Of each object that is open.
  std::vector<Edge>* edges_ = nullptr;       // Of the agent that is being read.
  std::vector<std::uint32_t> pair_;
};

}  // namespace

void read_json_listing(Listing& listing, Monitor& monitor) {
  Handler handler(listing, monitor);
  Json::sax_parse(listing.source.text, &handler);
}

}  // namespace s5
