#include "cli/options/option_table.hpp"
#include "manual/manual.hpp"

namespace s5::manual {
namespace {

// The command is the first operand, which may come after options and their values.
constexpr std::string_view logic = R"sh(
_s5sat() {
  local current=$2 operand='' option='' word
  # Bash splits --name=value into three words.
  for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
    if [[ $word == = ]]; then
      continue
    elif [[ -n $option ]]; then
      option=''
    elif [[ $word == -?* ]]; then
      _s5sat_values "$word" >/dev/null && option=$word
    else
      operand=${operand:-$word}
    fi
  done

  local words='' files=''
  if [[ -n $option ]]; then
    words=$(_s5sat_values "$option")
    [[ $words == FILE ]] && words='' files=yes
  elif [[ $current == -* ]]; then
    words=$(_s5sat_options "$operand")
  else
    [[ -z $operand ]] && words=$(_s5sat_commands)
    files=yes
  fi
  mapfile -t COMPREPLY < <(
    compgen -W "$words" -- "$current"
    [[ -n $files ]] && compgen -f -- "$current"
  )
}

complete -o filenames -F _s5sat s5sat
)sh";

std::string arm(const std::string& pattern, std::string_view words) {
  return "    " + pattern + ") echo '" + std::string(words) + "' ;;\n";
}

std::string commands() {
  std::string names;
  for (const cli::CommandSpec& command : cli::command_specs()) {
    names.append(" ").append(command.name);
  }
  return "\n_s5sat_commands() {\n  echo" + names + "\n}\n";
}

std::string options() {
  std::string text = "\n# The options of a command.\n_s5sat_options() {\n  case $1 in\n";
  // Backwards, so that the default command takes whatever is left.
  for (std::size_t i = cli::command_specs().size(); i-- > 0;) {
    std::string words;
    for (const cli::OptionSpec& option : cli::option_specs()) {
      if (!option.applies_to(static_cast<cli::Command>(i))) continue;
      words.append(words.empty() ? "--" : " --").append(option.name);
    }
    text += arm(i == 0 ? "*" : std::string(cli::command_specs()[i].name), words);
  }
  return text + "  esac\n}\n";
}

std::string values() {
  std::string text =
      "\n# The choices for an option's value, or FILE. Fails if it takes no value.\n"
      "_s5sat_values() {\n  case $1 in\n";
  for (const cli::OptionSpec& option : cli::option_specs()) {
    if (option.value.empty()) continue;
    std::string pattern = "--" + std::string(option.name);
    if (option.letter != 0) pattern += std::string(" | -") + option.letter;
    text += arm(pattern, option.value == "OUT" ? "FILE" : option.choices);
  }
  return text + "    *) return 1 ;;\n  esac\n}\n";
}

}  // namespace

std::string bash_completion() {
  return "# shellcheck shell=bash\n# Completion for s5sat, generated from its option table.\n" +
         commands() + options() + values() + std::string(logic);
}

}  // namespace s5::manual
