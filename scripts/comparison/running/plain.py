"""Reads the output of `s5sat convert --to plain`, from which other syntaxes are written."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from ..results.logic import QUOTED, Logic, Logics, parse_logics, unquoted

EVERYWHERE = "[*]"
CONNECTIVES = ("&", "|", "->", "<->")

_MODALITY = rf"\[(?:{QUOTED}|[^\]]*)\]|<(?!->)(?:{QUOTED}|[^>]*)>"
_TOKEN = re.compile(rf'{QUOTED}|{_MODALITY}|<?->|[^\s~&|();<\["-]+|\S', re.ASCII)
_MARKS = {*CONNECTIVES, EVERYWHERE, "~", "(", ")", ";", "true", "false"}


@dataclass(frozen=True)
class Plain:
    """`agents` is in the order of first use. The name of a lone agent may be empty.

    `logics` has the logic of each agent, or just that of the problem if there is no agent.
    """

    logics: tuple[Logic, ...]
    agents: tuple[str, ...]
    has_global: bool
    body: str

    def tokens(self) -> Iterator[str]:
        """With atoms as `p1` and modalities as `[1]` or `<1>`, and `;` after every formula."""
        agents = {name: number for number, name in enumerate(self.agents, 1)}
        atoms: dict[str, str] = {}
        for match in _TOKEN.finditer(self.body):
            token = match[0]
            if token in _MARKS:
                yield token
            elif token[0] in "[<":
                yield f"{token[0]}{agents[token[1:-1]]}{token[-1]}"
            else:
                yield atoms.setdefault(token, f"p{len(atoms) + 1}")
        yield ";"


def read_plain(text: str) -> Plain:
    logics = Logics()
    while text.startswith("%"):
        comment, _, text = text.partition("\n")
        if named := re.search(r"--logic (.+)\.$", comment):
            logics = parse_logics(named[1])
    # Quoted atoms are matched only to be skipped, as they may hold brackets.
    found = dict.fromkeys(match[0] for match in re.finditer(f"{QUOTED}|{_MODALITY}", text))
    agents = tuple(dict.fromkeys(
        token[1:-1] for token in found if token[0] != '"' and token != EVERYWHERE))
    return Plain(
        tuple(logics.of(unquoted(agent) or "r1") for agent in agents) or (logics.usual,), agents,
        EVERYWHERE in found, text.strip() or "true")
