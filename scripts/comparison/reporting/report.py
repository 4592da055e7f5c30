"""Writes the tables, the plots and the page for the runs in a store."""

import sys
import textwrap
from pathlib import Path

from ..common import escape
from ..common.console import UserError, say
from ..common.files import write_text
from ..results.store import Store
from .summary import collect
from .tables import as_latex, as_markdown, as_text, legend, make_tables


def write_report(store: Store, out: Path) -> None:
    # matplotlib takes half a second to load, which shards and mistakes need not pay.
    try:
        from .page import make_page
        from .plots import make_plots
    except ImportError as error:
        raise UserError(f"{error}; install python3-matplotlib, then use --report") from None

    plan = store.plan
    results = collect(plan, store.runs)
    finished = len(next(iter(results.values())))
    if finished == 0:
        raise UserError(f"{out}: no file has been through all its runs yet")
    caption = legend(results, plan.limits)
    if plan.logic:
        caption = f"Logic: {plan.logic.name}. {caption}"
    if finished < len(plan.files):
        caption = f"Unfinished: this covers {finished} of {len(plan.files)} files. {caption}"
    tables = make_tables(results, plan.limits)
    plots = make_plots(results, plan.limits)
    runs = [run for of_file in store.runs.values() for run in of_file]

    texts = {
        "tables.md": "\n".join([*map(as_markdown, tables), escape.markdown(caption) + "\n"]),
        "tables.tex": "\n".join(
            ["% Needs booktabs and graphicx.", *(as_latex(table, caption) for table in tables)]),
        **{plot.file: plot.svg for plot in plots},
        "report.html": make_page(plan, runs, tables, caption, plots, out),
    }
    for file, text in texts.items():
        write_text(out / file, text)
    sys.stdout.write("\n".join([*map(as_text, tables), textwrap.fill(caption, 100) + "\n"]))
    sys.stdout.flush()
    say(f"compare: the report is {out / 'report.html'}")
