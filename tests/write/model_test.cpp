// Models as text, JSON and pictures.

#include <doctest/doctest.h>

#include "support/outcome.hpp"
#include "support/scratch.hpp"
#include "support/text.hpp"
#include "write/dot_writer.hpp"
#include "write/model_reader.hpp"
#include "write/model_writer.hpp"

namespace s5::test {
namespace {

// The model as `write` puts it, after any warning.
template <class Write>
std::string rewritten(const std::string& formula, const std::string& text, Write write) {
  Problem problem = parse(formula);
  Writer out;
  const Warn warn = [&](const Diagnostic& warning) { out << warning.headline("warning") << "\n"; };
  Monitor monitor;
  const Model model = read_model({"m", text}, problem, warn, monitor);
  write(model, problem.formulas, out);
  return out.text();
}

std::string model_of(const std::string& text) {
  return rewritten(R"(p & q & "a b" & "\"c\\" & é)", text, write_model);
}

TEST_CASE("a model is read from text or JSON") {
  const std::string model = "v w0: p \"a b\"\nv w1:\nv w2: \"\\\"c\\\\\" é\n";
  CHECK_EQ(model_of(model), model);
  CHECK_EQ(model_of("c problem f\ns INVALID\n% SZS status\n\n" + model + "c lemmas: 0\n"), model);
  CHECK_EQ(model_of(R"( {"result": "x", "worlds": [["a b", "p"], [], ["\u00e9", "\"c\\"]]})"),
           model);
  CHECK_EQ(model_of("\tv w0:\u00A0q  p q\r\nv w1: p q\r"), "v w0: p q\n");
  CHECK_EQ(model_of("v w0: r"), "m: warning: the problem has no atom 'r'\nv w0: r\n");
  CHECK_EQ(model_of("v w0: e\u0301"), "v w0: é\n");
  CHECK_EQ(rewritten("wifi", "v w0: Wifi", write_model),
           "m: warning: the problem has no atom 'Wifi'; did you mean 'wifi'?\nv w0: Wifi\n");
  CHECK_EQ(rewritten("c 1 USB bool\nc 2$ aux\np cnf 2 0", "v w0: \"USB bool\" p2", write_model),
           "v w0: USB aux\n");
  CHECK_EQ(model_of(R"({"x": [{"worlds": 1}, {"worlds": [2]}], "worlds": [["p"]], "y": null})"),
           "v w0: p\n");
  CHECK_EQ(rewritten("begin p1 end", "v w0: P1", write_model), "v w0: p1\n");
}

TEST_CASE("what is no model is refused") {
  check_errors(
      model_of,
      {{"", "m: error: there is no model"},
       {"s SATISFIABLE\n", "m: error: there is no model"},
       {"s VALID\nv core: 1", "m:1:3: error: the answer 'VALID' has no model"},
       {"s INVALID\nv w0:\ns INVALID", "m:3:1: error: a second answer"},
       {"v w0: p\nv w2: q", "m:2:3: error: expected 'w1:'"},
       {"v 1 -2 0", "m:1:3: error: expected 'w0:'"},
       {"w0: p", "m:1:1: error: expected a line that starts with"},
       {"v w0: \"a b\\", "m:1:7: error: this quote is not closed"},
       {"v w0: \"p\"q", "m:1:7: error: a space is missing after this name"},
       {"{\"worlds\": [[\"p\"]", "m:1:18: error: this is not one valid JSON object"},
       {"{}\n{}", "m:2:1: error: this is not one valid JSON object"},
       {"{\"result\": \"unknown\"}", "m: error: there is no model"},
       {"{\"worlds\": []}", "m: error: there is no model"},
       {"{\"worlds\": [\"p\"]}", "m: error: \"worlds\" must be a list of lists"},
       {R"({"worlds": [[]], "relations": {"a": [[0]]}})", R"(m: error: "relations" must)"},
       {R"({"relations": {"a": [[0, 1]]}, "worlds": [[]]})", R"(m: error: "relations" must)"},
       {R"({"worlds": [[]], "relations": {"a": {}}})", R"(m: error: "relations" must)"},
       {R"({"worlds": [[]], "x": 1e999})", "m:1:27: error: a number in the JSON is out"},
       {"{\"worlds\": [[1]]}", "m: error: \"worlds\" must be a list of lists"},
       {"{\"worlds\": [[\"\"]]}", "m: error: '' cannot be the name of an atom"},
       {"{\"worlds\": [[\"a\\nb\"]]}", "m: error: 'a?b' cannot be the name of an atom"},
       {"{\"worlds\": " + repeated("[", 100'000) + repeated("]", 100'000) + "}",
        "m: error: \"worlds\" must be a list of lists"}});
}

TEST_CASE("a picture says once what all worlds share, and marks the actual world") {
  const std::string dot = rewritten("a & b & p & q", "v w0: a p\nv w1: a q\nv w2: a", write_dot);
  for (const char* part : {"3 worlds", "\\ntrue everywhere: a\\n", "false everywhere: b\\n",
                           "\"w0 (actual)\\np\"", "\"w1\\nq\"", "\"w2\\n(nothing more)\""}) {
    CAPTURE(dot);
    CHECK_NE(dot.find(part), std::string::npos);
  }
  CHECK_NE(dot.find("edge [style=invis]"), std::string::npos);
}

TEST_CASE("a picture escapes names, and cuts long lists short") {
  CHECK_NE(rewritten(R"("\\N&lt;\"")", R"(v w0: \N&lt;")", write_dot).find(R"(\\N&amp;lt;\")"),
           std::string::npos);
  std::string many = "p";
  for (int i = 1; i < 1000; ++i) many += "|p" + std::to_string(i);
  CHECK_NE(rewritten(many, "v w0:", write_dot).find("and 800 more"), std::string::npos);
}

}  // namespace
}  // namespace s5::test
