"""report.html: one file that needs no other, and no script."""

import base64
import re
from html import escape
from pathlib import Path

from ..results.plan import Plan
from ..results.records import Run, Status
from .plots import Plot
from .tables import Table, as_html

_STYLE = """
body { font: 15px/1.5 system-ui, sans-serif; color: #1b1b1b; background: #fff;
       max-width: 68rem; margin: 2rem auto; padding: 0 1rem; }
h2 { margin-top: 2.2rem; }
.wide { overflow-x: auto; margin: 1.2rem 0; }
table { border-collapse: collapse; width: 100%; font-size: 14px; border-block: 2px solid #333; }
caption { text-align: left; font-weight: 600; padding-bottom: .3rem; }
thead { border-bottom: 1px solid #333; }
th, td { padding: .2rem .5rem; text-align: left; vertical-align: top; }
tbody tr:nth-child(even) { background: #f5f5f5; }
.numbers :is(th, td):not(:first-child) { text-align: right; font-variant-numeric: tabular-nums; }
.words td { font-size: 13px; min-width: 5.5rem; overflow-wrap: anywhere; }
.plots { display: grid; gap: 1.5rem;
         grid-template-columns: repeat(auto-fit, minmax(min(24rem, 100%), 1fr)); }
figure { margin: 0; text-align: center; }
img { max-width: 100%; }
figcaption, .legend { font-size: 13px; color: #555; }
pre { overflow-x: auto; }
dt { font-weight: 600; }
dd { margin: 0 0 .6rem; overflow-wrap: anywhere; }
"""

_LISTED_RUNS = 200
_SHOWN_BYTES = 4000


def _figure(plot: Plot) -> str:
    data = base64.b64encode(plot.svg.encode()).decode()
    return (
        f'<figure><img alt="{escape(plot.caption)}" src="data:image/svg+xml;base64,{data}">'
        f"<figcaption>{escape(plot.caption)} ({plot.file})</figcaption></figure>\n")


def _remarks(runs: list[Run]) -> str:
    odd = sorted((run for run in runs if run.detail), key=lambda run: run.status is Status.ERROR)
    if not odd:
        return "<p>No run was wrong, disputed or in error.</p>"
    title = "Runs with a remark"
    if len(odd) > _LISTED_RUNS:
        title += f": {_LISTED_RUNS} of {len(odd)}; runs.csv has them all"
    rows = [
        [str(run.name), run.solver, run.status.value, run.answer.value, run.detail]
        for run in odd[:_LISTED_RUNS]]
    return as_html(Table(title, [["File", "Solver", "Status", "Answer", "Detail"], *rows]), "words")


def _evidence(runs: list[Run], out: Path) -> str:
    """The start of each model and proof that a remark names."""
    found = {
        match[0]: run.name for run in runs
        if (match := re.search(r"(models|proofs)/[0-9a-f]{16}\.txt$", run.detail))}
    sections = []
    for path, name in list(found.items())[:_LISTED_RUNS]:
        if not (out / path).is_file():
            continue
        with (out / path).open(encoding="utf-8", errors="replace") as stream:
            head = stream.read(_SHOWN_BYTES) + ("\n..." if stream.read(1) else "")
        kind = "checked model" if path.startswith("models") else "verified proof"
        sections.append(
            f'<details><summary>{escape(str(name))}: the {kind}, <a href="{path}">{path}</a>'
            f"</summary><pre>{escape(head)}</pre></details>\n")
    return "".join(sections)


def _setup(plan: Plan) -> str:
    facts = {
        "Command": plan.command,
        "Logic": plan.logic.name if plan.logic else "each file's own, or else S5",
        "Limits": f"{plan.limits}; runs per solver and file: {plan.repeat}",
        "Hardware": "; ".join(plan.machines),
        "Tools": plan.tools,
    }
    rows = [
        [label, f"{solver.program} {solver.arguments}", solver.version or "-", solver.sha256[:16]]
        for label, solver in plan.solvers.items()]
    return (
        "<dl>" + "".join(f"<dt>{key}</dt><dd>{escape(text)}</dd>\n" for key, text in facts.items())
        + "</dl>\n"
        + as_html(Table("Solvers", [["Label", "Command", "Version", "SHA-256"], *rows]), "words"))


def make_page(
        plan: Plan, runs: list[Run], tables: list[Table], legend: str, plots: list[Plot],
        out: Path) -> str:
    *families, overall = tables
    title = f"Solvers compared in {escape(plan.logic.name)}" if plan.logic else "Solvers compared"
    return f"""<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title}: {escape(", ".join(plan.solvers))}</title>
<style>{_STYLE}</style>
</head>
<body>
<h1>{title}</h1>
{as_html(overall)}
<p class="legend">{escape(legend)}</p>
<h2>Plots</h2>
<div class="plots">{"".join(map(_figure, plots))}</div>
{"<h2>By family</h2>" if families else ""}
{"".join(map(as_html, families))}
<h2>Wrong answers, disputes and errors</h2>
{_remarks(runs)}
{_evidence(runs, out)}
<h2>Set-up</h2>
{_setup(plan)}
</body>
</html>
"""
