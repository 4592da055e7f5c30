#include "read/tptp/tptp.hpp"

#include <algorithm>
#include <array>
#include <memory>
#include <utility>

#include "base/limits.hpp"
#include "read/reading.hpp"
#include "read/tptp/include.hpp"
#include "read/tptp/logic.hpp"
#include "text/load.hpp"

namespace s5 {
namespace {

constexpr std::array<std::string_view, 7> axiom_roles = {
    "axiom", "lemma", "theorem", "corollary", "definition", "assumption", "plain"};

// Skips to the ')' that closes an annotated formula.
void skip_rest(Lexer& lexer, bool is_type) {
  for (int depth = 0; depth > 0 || !lexer.at(")"); lexer.advance()) {
    if (lexer.token() == Token::EndOfInput) lexer.fail_expected("')'");
    // A lost ')' must not swallow the formulas that follow.
    if (lexer.at(".") && lexer.next().token() != Token::Number) lexer.fail_expected("')'");
    if (lexer.at("(")) ++depth;
    if (lexer.at(")")) --depth;
    // Atoms f(p) and f(q) are not independent if p and q are truth values.
    if (is_type && lexer.at("$o")) {
      Lexer ahead = lexer.next();
      while (ahead.at(")")) ahead.advance();
      if (ahead.at(">") || ahead.at("*")) lexer.refuse("an argument of type $o is not part of S5");
    }
  }
}

class TptpReader {
 public:
  TptpReader(Problem& problem, Modalities& modalities, const ReadOptions& options, Monitor& monitor)
      : problem_(problem), modalities_(modalities), options_(options), monitor_(monitor) {}

  void read(const Source& source) {
    open(source, nullptr, {});
    while (!files_.empty()) {
      monitor_.tick();
      Lexer& lexer = files_.back().reading->lexer;
      if (lexer.token() == Token::EndOfInput) {
        close();
      } else if (lexer.at("include")) {
        include(lexer);
      } else {
        read_annotated(*files_.back().reading);
      }
    }
    // The logic line may come last.
    if (!logic_ || logic_->axioms_are_global) {
      for (const std::size_t i : axioms_) problem_.statements[i].role = Role::Global;
    }
    if (problem_.statements.empty())
      source.fail(0, "there is no formula in the input", Fault::Other);
    if (options_.valid && !problem_.asks_validity()) {
      source.fail(0, "--valid needs a conjecture in a TPTP problem", Fault::Other);
    }
    logic_ ? name_logic(*logic_) : assume_s5(source);
  }

 private:
  struct File {
    std::unique_ptr<Source> owned;
    std::unique_ptr<Reading> reading;
    std::optional<std::set<std::string>> selection;
    std::set<std::string> taken = {};
    std::size_t include_offset = 0;  // Of the include that is being followed out of this file.
  };

  void name_logic(const LogicLine& line) {
    const std::string_view family = modalities_.family;
    if (!family.empty() && family != line.family &&
        (family != "$alethic_modal" || line.family != "$modal")) {
      Diagnostic refusal = modalities_.logic_place;
      refusal.message =
          "the formulas have connectives of " + cite(family) + ", which this logic lacks";
      refusal.fault = Fault::Unsupported;
      throw Error(refusal);
    }
    modalities_.is_universal = line.is_universal;
    modalities_.logic_of = [line, indices = modalities_.tptp_indices](const std::string& agent) {
      if (const auto found = indices.find(agent); found != indices.end())
        return line.logic_of(found->second);
      const bool numbered =
          agent[0] == 'r' && is_number(agent.substr(1)) && line.named.contains(agent.substr(1));
      return line.logic_of(numbered                                       ? agent.substr(1)
                           : agent == "r1" && !line.named.contains(agent) ? ""
                                                                          : agent);
    };
  }

  void assume_s5(const Source& source) const {
    if (options_.logic || options_.later == ReadOptions::Later::EachLogic) return;
    if (modalities_.family == "$doxastic_modal" || modalities_.family == "$deontic_modal") {
      source.fail(0, "the connectives of " + cite(modalities_.family) + " need a logic line",
                  Fault::Other);
    }
    warn_of_default_logic(source, problem_, options_);
  }

  void open(const Source& source, std::unique_ptr<Source> owned, Include include) {
    auto reading = std::make_unique<Reading>(source, Format::Tptp, modalities_, options_, monitor_);
    files_.push_back({std::move(owned), std::move(reading), std::move(include.selection)});
  }

  [[noreturn]] void fail_at_include(std::string message) const {
    files_.back().reading->lexer.source().fail(files_.back().include_offset, std::move(message),
                                               Fault::Other);
  }

  void close() {
    const File file = std::move(files_.back());
    files_.pop_back();
    if (!file.selection) return;
    for (const std::string& name : *file.selection) {
      if (!file.taken.contains(name)) fail_at_include("that file has no formula " + cite(name));
    }
  }

  void include(Lexer& lexer) {
    files_.back().include_offset = lexer.offset();
    Include include = read_tptp_include(lexer);
    for (const File& file : files_) {
      const Source& source = file.reading->lexer.source();
      std::error_code ignored;
      if (source.is_file && std::filesystem::equivalent(source.name, include.path, ignored)) {
        fail_at_include("include cycle: " + cite(source.name) + " is already being read");
      }
    }
    if (files_.size() > limits::include_depth) {
      fail_at_include("includes are nested deeper than the limit of " +
                      std::to_string(limits::include_depth));
    }
    auto source = std::make_unique<Source>(load(include.path, options_.warn, monitor_));
    monitor_.statistics.input_bytes += source->text.size();
    if (++includes_ > limits::includes || monitor_.statistics.input_bytes > limits::input_bytes) {
      fail_at_include("the includes exceed the limit of " + std::to_string(limits::includes) +
                      " files or " + std::to_string(limits::input_bytes >> 20) + " MB");
    }
    problem_.included_files.push_back(source->name);
    const Source& opened = *source;
    open(opened, std::move(source), std::move(include));
  }

  bool is_selected(const std::string& name) {
    for (auto file = files_.rbegin(); file != files_.rend(); ++file) {
      if (!file->selection) continue;
      if (!file->selection->contains(name)) return false;
      file->taken.insert(name);
    }
    return true;
  }

  void read_annotated(Reading& reading) {
    Lexer& lexer = reading.lexer;
    const bool is_command = lexer.at("tpi");
    const bool qmltp = lexer.at("qmf");
    modalities_.is_in_fof = lexer.at("fof");
    if (!is_among(to_lower(lexer.text()), "tff thf fof cnf tcf qmf tpi"))
      lexer.fail_expected("'tff', 'qmf' or 'include'");
    lexer.advance();
    lexer.expect("(");
    const std::size_t name_offset = lexer.offset();
    std::string name = read_tptp_name(lexer);
    const bool selected = is_selected(name);
    lexer.expect(",");
    if (is_command) {
      if (!lexer.accept("set_logic"))
        lexer.refuse("of tpi's commands, only set_logic is supported");
      lexer.expect(",");
      read_logic(lexer, read_qmltp_logic);
    } else if (lexer.accept("type")) {
      skip_rest(lexer, true);
    } else if (lexer.accept("logic")) {
      lexer.expect(",");
      read_logic(lexer, read_tptp_logic);
    } else {
      if (selected && !names_.insert(name).second && !std::exchange(warned_of_names_, true)) {
        reading.warn(name_offset, "a second formula called " + cite(name) +
                                      ": both count, but a core cannot tell them apart");
      }
      read_statement(reading, std::move(name), selected, qmltp);
    }
    if (lexer.at(",")) skip_rest(lexer, false);
    lexer.expect(")");
    lexer.expect(".");
  }

  void read_logic(Lexer& lexer, LogicLine (*read_line)(Lexer&)) {
    const Lexer start = lexer;
    const LogicLine line = read_line(lexer);
    if (!logic_) {
      logic_ = line;
      modalities_.logic_place = start.source().diagnose(start.offset(), "");
    } else if (line.axioms_are_global != logic_->axioms_are_global) {
      start.fail("this logic line contradicts an earlier one on where axioms hold", Fault::Other);
    } else if (line.usual != logic_->usual || line.named != logic_->named ||
               line.is_universal != logic_->is_universal) {
      start.fail("this logic line contradicts an earlier one on the modalities", Fault::Other);
    }
  }

  void read_statement(Reading& reading, std::string name, bool selected, bool qmltp) {
    Lexer& lexer = reading.lexer;
    const bool goal = lexer.at("conjecture");
    const bool axiom = std::ranges::count(axiom_roles, to_lower(lexer.text())) > 0;
    if (!goal && !axiom && !lexer.at("hypothesis") && !lexer.at("negated_conjecture")) {
      lexer.fail_expected("a role, such as axiom, hypothesis or conjecture");
    }
    lexer.advance();
    const bool suffixed = lexer.accept("-");
    const bool global = suffixed && lexer.accept("global");
    if (suffixed && !global && !lexer.accept("local")) lexer.fail_expected("'local' or 'global'");
    lexer.expect(",");

    Piece piece = reading.parser.formula(problem_);
    if (!selected) return;
    if (goal && global) piece.formula = problem_.formulas.modal(Kind::Box, piece.formula, everyone);
    if (axiom && !suffixed && !qmltp) axioms_.push_back(problem_.statements.size());
    reading.state(problem_, piece,
                  goal ? Role::Goal : (global || options_.global ? Role::Global : Role::Local),
                  std::move(name));
  }

  Problem& problem_;
  Modalities& modalities_;
  const ReadOptions& options_;
  Monitor& monitor_;
  std::vector<File> files_;  // The chain of includes, innermost last.
  std::size_t includes_ = 0;
  std::vector<std::size_t> axioms_;  // Those whose scope is up to the logic line.
  std::optional<LogicLine> logic_;
  std::set<std::string> names_;
  bool warned_of_names_ = false;
};

}  // namespace

void read_tptp(const Source& source, Problem& problem, Modalities& modalities,
               const ReadOptions& options, Monitor& monitor) {
  problem.is_tptp = true;
  TptpReader(problem, modalities, options, monitor).read(source);
}

}  // namespace s5
