#include "read/tptp/include.hpp"

#include <cstdlib>
#include <vector>

namespace s5 {
namespace {

namespace fs = std::filesystem;

fs::path locate(const Lexer& lexer) {
  const Source& source = lexer.source();
  const fs::path beside = source.is_file ? fs::path(source.name).parent_path() : fs::path();
  // A bare "-" would mean standard input.
  std::vector<fs::path> folders = {beside.empty() ? "." : beside};
  if (const char* library = std::getenv("TPTP")) folders.emplace_back(library);
  for (const fs::path& folder : folders) {
    std::error_code ignored;
    if (fs::is_regular_file(folder / lexer.name(), ignored)) return folder / lexer.name();
  }
  lexer.fail(
      "cannot find the included file " + cite(lexer.name()) + " beside this file or under $TPTP",
      Fault::Other);
}

}  // namespace

std::string read_tptp_name(Lexer& lexer) {
  const Token token = lexer.token();
  if (token != Token::Name && !lexer.is_quoted() && token != Token::Number) {
    lexer.fail_expected("the name of a formula");
  }
  std::string name = lexer.name();
  lexer.advance();
  return name;
}

Include read_tptp_include(Lexer& lexer) {
  lexer.expect("include");
  lexer.expect("(");
  if (!lexer.is_quoted()) lexer.fail_expected("a file name in single quotes");
  Include include{locate(lexer), std::nullopt};
  lexer.advance();
  if (lexer.accept(",") && !lexer.accept("*")) {
    lexer.expect("[");
    std::set<std::string>& names = include.selection.emplace();
    do names.insert(read_tptp_name(lexer));
    while (lexer.accept(","));
    lexer.expect("]");
  }
  lexer.expect(")");
  lexer.expect(".");
  return include;
}

}  // namespace s5
