"""The paper's Table 1, overall and for each family, as text, Markdown, LaTeX and HTML."""

import html
import math
from dataclasses import dataclass

from ..common import escape
from ..results.records import Limits, Status
from .summary import Results, Score, by_family, scores

_HEADER = [
    "Solver", "Solved", "Unsolved", "Timeouts", "Memouts", "Wrong", "Disputed", "Errors",
    "Time (s)", "Memory (MB)", "PAR-2 (s)", "Ratio"]

_UNSOLVED = (Status.TIMEOUT, Status.MEMOUT, Status.WRONG, Status.DISPUTED, Status.ERROR)


@dataclass(frozen=True)
class Table:
    """The first row is the header. Only the title and the first column hold users' text."""

    title: str
    rows: list[list[str]]


def _number(value: float | None) -> str:
    """Three significant digits, without an exponent."""
    if value is None:
        return "-"
    rounded = float(f"{value:.3g}")
    return f"{value:.{max(0, 2 - math.floor(math.log10(rounded or 1)))}f}"


def _row(score: Score) -> list[str]:
    unsolved = [score.counts[status] for status in _UNSOLVED]
    return [
        score.solver, *map(str, (score.counts[Status.SOLVED], sum(unsolved), *unsolved)),
        *map(_number, (score.mean_seconds, score.mean_megabytes, score.par2, score.ratio))]


def make_tables(results: Results, limits: Limits) -> list[Table]:
    """The families come first, so that on a terminal the total is the last thing seen."""
    families = list(by_family(results).items())
    tables = []
    for title, part in families + [("Overall", results)] if len(families) > 1 else families:
        count = len(next(iter(part.values())))
        tables.append(Table(
            f"{title} ({count} {'file' if count == 1 else 'files'})",
            [_HEADER, *map(_row, scores(part, limits))]))
    return tables


def legend(results: Results, limits: Limits) -> str:
    return (
        f"Limits: {limits}. Time and peak memory are means over the solved files. PAR-2 is the "
        "mean time with an unsolved file at twice the limit. Ratio is the geometric mean of the "
        f"solver's time over that of {next(iter(results))}, with an unsolved file at the limit.")


def _aligned(rows: list[list[str]]) -> list[list[str]]:
    first, *others = (max(map(len, column)) for column in zip(*rows))
    return [[row[0].ljust(first), *map(str.rjust, row[1:], others)] for row in rows]


def as_text(table: Table) -> str:
    return "\n".join([table.title, *map("  ".join, _aligned(table.rows))]) + "\n"


def as_markdown(table: Table) -> str:
    header, *rows = _aligned([[escape.markdown(row[0]), *row[1:]] for row in table.rows])
    rule = ["-" * len(header[0]), *("-" * (len(cell) - 1) + ":" for cell in header[1:])]
    lines = (f"| {' | '.join(row)} |\n" for row in (header, rule, *rows))
    return f"## {escape.markdown(table.title)}\n\n{''.join(lines)}"


def as_latex(table: Table, caption: str) -> str:
    header, *rows = (
        "    " + " & ".join(row) + r" \\"
        for row in _aligned([[escape.latex(row[0]), *row[1:]] for row in table.rows]))
    return "\n".join([
        r"\begin{table}",
        r"  \setlength{\tabcolsep}{3pt}",
        rf"  \caption{{{escape.latex(f'{table.title}. {caption}')}}}",
        r"  \smallskip\resizebox{\linewidth}{!}{%",
        rf"  \begin{{tabular}}{{l{'r' * (len(_HEADER) - 1)}}}",
        r"    \toprule", header, r"    \midrule", *rows, r"    \bottomrule",
        r"  \end{tabular}}",
        r"\end{table}", ""])


def as_html(table: Table, style: str = "numbers") -> str:
    def line(tag: str, row: list[str]) -> str:
        return "<tr>" + "".join(f"<{tag}>{html.escape(cell)}</{tag}>" for cell in row) + "</tr>\n"

    return (
        f'<div class="wide"><table class="{style}"><caption>{html.escape(table.title)}</caption>\n'
        f'<thead>{line("th", table.rows[0])}</thead>\n'
        f'<tbody>{"".join(line("td", row) for row in table.rows[1:])}</tbody></table></div>\n')
