"""The paper's figures, as SVG text."""

import io
import math
import warnings
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import matplotlib.style
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, MaxNLocator, NullFormatter

from ..results.records import Limits, Run, Status
from .summary import Results, by_family, charged_megabytes, charged_seconds

# Okabe and Ito's colours suit colour-blind readers; the markers survive a grey print.
_COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#666666")
_MARKERS = "os^Dv<>pPX"

_STYLE = ["default", {
    "font.size": 9,
    "axes.grid": True,
    "axes.axisbelow": True,
    "grid.color": "#e4e4e4",
    "grid.linewidth": 0.6,
    "legend.frameon": False,
    "text.parse_math": False,  # A `$` in a label is a dollar sign.
    "svg.fonttype": "none",
    "svg.hashsalt": "s5sat",  # The same results give the same file.
}]


@dataclass(frozen=True)
class Plot:
    file: str
    caption: str
    svg: str


@dataclass(frozen=True)
class _Measure:
    name: str
    unit: str
    limit: float
    of: Callable[[Run], float]


def _look(index: int) -> dict[str, Any]:
    return {
        "color": _COLOURS[index % len(_COLOURS)], "marker": _MARKERS[index % len(_MARKERS)],
        "markersize": 4, "markerfacecolor": "none", "markeredgewidth": 0.8}


def _log_range(values: list[float], limit: float) -> tuple[float, float]:
    """From a power of ten to just past the limit, so that marks on the limit are whole."""
    low = 10.0 ** math.floor(math.log10(min([*values, limit / 10])))
    return low, limit * (limit / low) ** 0.04


def _plain_ticks(axis: Any) -> None:
    axis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:g}"))
    axis.set_minor_formatter(NullFormatter())


def _finish(axes: Any, series: list[tuple[Any, str]], **placing: Any) -> str:
    # Labels are set afterwards because `legend` drops those that start with an underscore.
    legend = axes.legend([line for line, _ in series], ["-"] * len(series), **placing)
    for text, (_, label) in zip(legend.get_texts(), series):
        text.set_text(label)
    svg = io.StringIO()
    axes.figure.savefig(svg, format="svg", bbox_inches="tight", metadata={"Date": None})
    return svg.getvalue()


def _cactus(results: Results, measure: _Measure, file: str) -> Plot:
    def costs(runs: list[Run] | tuple[Run, ...]) -> list[float]:
        return sorted(measure.of(run) for run in runs if run.status is Status.SOLVED)

    axes = Figure(figsize=(5.4, 3.4)).subplots()
    series = []
    for index, (solver, runs) in enumerate(results.items()):
        curve = costs(runs)
        line, = axes.plot(
            range(1, len(curve) + 1), curve, linewidth=1, markevery=max(1, len(runs) // 30),
            **_look(index))
        series.append((line, f"{solver} ({len(curve)})"))
    best = sorted(each[0] for each in map(costs, zip(*results.values())) if each)
    line, = axes.plot(range(1, len(best) + 1), best, "k--", linewidth=1)
    series.append((line, f"virtual best ({len(best)})"))
    axes.axhline(measure.limit, color="grey", linewidth=0.7, linestyle=":")
    axes.set(
        yscale="log", ylim=_log_range(best, measure.limit), xlim=(0, max(len(best), 1) * 1.03),
        xlabel="Solved instances", ylabel=f"{measure.name.capitalize()} ({measure.unit})")
    axes.xaxis.set_major_locator(MaxNLocator(integer=True, steps=[1, 2, 5, 10]))
    _plain_ticks(axes.yaxis)
    return Plot(
        file,
        f"Each solver's solved instances in order of {measure.name}. The virtual best solver takes "
        f"the least {measure.name} of any solver on each instance.",
        _finish(axes, series, loc="upper left", bbox_to_anchor=(1.01, 1)))


def _scatter(results: Results, other: str, measure: _Measure) -> str:
    value, limit, quantity = measure.of, measure.limit, f"{measure.name} ({measure.unit})"
    first = next(iter(results))
    axes = Figure(figsize=(3.2, 3.2)).subplots()
    span = _log_range([value(run) for run in results[first] + results[other]], limit)
    axes.plot(span, span, color="black", linewidth=0.7)
    for draw_line in (axes.axhline, axes.axvline):
        draw_line(limit, color="grey", linewidth=0.7, linestyle=":")
    series = []
    for index, (family, part) in enumerate(by_family(results).items()):
        points = ([value(run) for run in part[solver]] for solver in (other, first))
        line, = axes.plot(*points, linestyle="none", clip_on=False, **_look(index))
        series.append((line, family))
    axes.set(
        xscale="log", yscale="log", xlim=span, ylim=span, aspect="equal",
        xlabel=f"{other}: {quantity}", ylabel=f"{first}: {quantity}")
    _plain_ticks(axes.xaxis)
    _plain_ticks(axes.yaxis)
    return _finish(
        axes, series, loc="upper center", bbox_to_anchor=(0.5, -0.18), ncol=3, columnspacing=0.8,
        handletextpad=0.1)


def make_plots(results: Results, limits: Limits) -> list[Plot]:
    """The cactus plots, then time and memory of the first solver against each of the others."""
    first, *others = results
    time = _Measure("time", "s", limits.seconds, lambda run: charged_seconds(run, limits))
    memory = _Measure("memory", "MB", limits.megabytes, lambda run: charged_megabytes(run, limits))
    with matplotlib.style.context(_STYLE), warnings.catch_warnings():
        # The viewer's fonts draw the text, so it is no loss if matplotlib's lack a glyph.
        warnings.filterwarnings("ignore", "Glyph|Matplotlib currently does not support")
        plots = [
            _cactus(results, time, "cactus.svg"), _cactus(results, memory, "cactus-memory.svg")]
        for number, other in enumerate(others, 2):
            plots += [
                Plot(
                    f"{measure.name}-{number}.svg",
                    f"{measure.name.capitalize()}: points below the diagonal favour {first} over "
                    f"{other}. Unsolved instances lie on the dotted limit.",
                    _scatter(results, other, measure))
                for measure in (time, memory)]
    return plots
