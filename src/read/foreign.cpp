#include "read/foreign.hpp"

#include <algorithm>
#include <array>
#include <vector>

#include "read/lex/lexer.hpp"

namespace s5 {
namespace {

using Lines = std::vector<std::string_view>;

// The first few lines that are neither blank nor comments, without the blanks around them.
Lines first_lines(std::string_view text) {
  constexpr std::size_t most = 3;
  Lines lines;
  for (std::size_t at = 0;
       lines.size() < most && (at = text.find_first_not_of(" \t\r\n", at)) < text.size();) {
    std::string_view line = text.substr(at, text.find_first_of("\r\n", at) - at);
    at += line.size();
    line = line.substr(0, line.find_last_not_of(" \t") + 1);
    const bool comment = line[0] == '#' || line[0] == ';' || line == "c" ||
                         line.starts_with("c ") || line.starts_with("//");
    if (!comment) lines.push_back(line);
  }
  return lines;
}

bool has(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

std::string_view first_word(std::string_view line) {
  return line.substr(0, line.find_first_of(" \t"));
}

bool is_xml(const Lines& lines, std::string_view text) {
  const std::string_view line = lines[0];
  if (line.starts_with("<?xml") || line.starts_with("<!--") || line.starts_with("<!DOCTYPE"))
    return true;
  const std::string_view root = line.substr(1, line.find_first_of(" \t>/") - 1);
  return line[0] == '<' && !root.empty() && std::ranges::all_of(root, is_word) &&
         (has(text, "</" + std::string(root) + ">") || line.ends_with("/>"));
}

bool is_json(const Lines& lines, std::string_view /*text*/) {
  return (lines[0][0] == '{' || lines[0][0] == '[') && std::ranges::any_of(lines, [](auto line) {
           return has(line, "\":") || has(line, "\" :");
         });
}

bool is_headerless_dimacs(const Lines& lines, std::string_view /*text*/) {
  const std::string_view line = lines[0];
  return line.find_first_not_of("-0123456789 \t") == std::string_view::npos && line.size() > 2 &&
         (line.ends_with(" 0") || line.ends_with("\t0"));
}

// Lines such as "Size: small, large". A label before formulas has connectives after it.
bool is_pict(const Lines& lines, std::string_view /*text*/) {
  const auto is_parameter = [](std::string_view line) {
    return line.find(':') < line.find(',') && has(line, ",") && line[0] != ':' &&
           !has(line, "->") && !has(line, "|-") && !has(line, "[]") && !has(line, "<>") &&
           !has(line, " & ") && !has(line, "\xE2");  // That byte starts the symbols of logic.
  };
  return is_parameter(lines[0]) &&
         (lines.size() == 1 || is_parameter(lines[1]) || first_word(lines[1]) == "IF");
}

bool is_afm(const Lines& lines, std::string_view /*text*/) { return lines[0] == "%Relationships"; }

bool is_clafer(const Lines& lines, std::string_view /*text*/) {
  return first_word(lines[0]) == "abstract" && lines[0].size() > 9 && is_word(lines[0][9]);
}

bool is_kconfig(const Lines& lines, std::string_view text) {
  return is_among(first_word(lines[0]), "config menuconfig menu mainmenu") &&
         (has(text, "bool") || has(text, "tristate"));
}

bool is_smt(const Lines& lines, std::string_view /*text*/) {
  return is_among(first_word(lines[0]),
                  "(set-logic (set-info (set-option (declare-const (declare-fun (assert");
}

bool is_smcdel(const Lines& /*lines*/, std::string_view text) {
  return (text.starts_with("VARS") || has(text, "\nVARS")) && has(text, "LAW") && has(text, "OBS");
}

struct Foreign {
  bool (*matches)(const Lines& lines, std::string_view text);
  std::string_view message;
};

constexpr auto foreign_formats = std::to_array<Foreign>({
    {is_smcdel,
     "this is a file of SMCDEL, which s5sat does not read; write its LAW after [*], and each line "
     "of OBS as 'ann sees p, q'"},
    {is_xml,
     "this is XML, which s5sat does not read; FeatureIDE exports a feature model as DIMACS"},
    {is_json, "this is JSON, not a problem; 's5sat check PROBLEM MODEL' reads a saved model"},
    {is_headerless_dimacs,
     "this is DIMACS without its header: put the line 'p cnf VARIABLES CLAUSES' first"},
    {is_afm, "this is an AFM feature model, which s5sat does not read; flamapy exports DIMACS"},
    {is_pict,
     "this looks like a PICT model, which s5sat does not read; write an atom for each value, and "
     "the rules as formulas"},
    {is_clafer, "this looks like a Clafer model, which s5sat does not read; convert it to DIMACS"},
    {is_kconfig, "this is a Kconfig file, which s5sat does not read; convert it to DIMACS"},
    {is_smt, "this is SMT-LIB, which s5sat does not read"},
});

bool is_indented(const Lexer& lexer) {
  const char before = lexer.source().text[lexer.offset() - 1];
  return lexer.starts_line() && (before == ' ' || before == '\t');
}

// A section's word has a line to itself, and names follow by indentation. In plain text, the same
// words may be atoms.
bool is_uvl(const Lexer& head) {
  if (!is_among(head.text(), "namespace imports include features")) return false;
  const Lexer name = head.next();
  if (name.token() > Token::Spelt) return false;
  if (head.at("namespace")) return !name.starts_line();
  const Lexer after = name.next();
  if (!name.starts_line() || (is_binary(after.token()) && !after.starts_line())) return false;
  return is_indented(name) ||
         (is_among(after.text(), "mandatory optional alternative or") && is_indented(after));
}

}  // namespace

void refuse_uvl(const Source& source) {
  std::size_t offset = 0;
  try {
    const Lexer head(source, Format::Plain);
    if (!is_uvl(head)) return;
    offset = head.offset();
  } catch (const Error&) {
    return;  // The reader will come to this fault.
  }
  source.fail(offset,
              "this is a UVL feature model, which s5sat does not read; FeatureIDE and flamapy "
              "export DIMACS",
              Fault::Unsupported);
}

void refuse_foreign_format(const Source& source) {
  const Lines lines = first_lines(source.text);
  for (const auto& [matches, message] : foreign_formats) {
    if (!lines.empty() && matches(lines, source.text))
      source.fail(lines[0].data() - source.text.data(), std::string(message), Fault::Unsupported);
  }
}

}  // namespace s5
