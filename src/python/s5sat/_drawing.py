"""A model as SVG, without Graphviz, which a notebook may lack."""

import math
import re
import textwrap
from html import escape
from typing import NamedTuple, Optional

from . import _core

Edge = tuple[str, int, int]
Relations = dict[str, list[tuple[int, int]]]

MOST_WORLDS = 24
COLOURS = ("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#B8860B", "#555555")
LETTER, LINE = 7.3, 15  # Of the font, in pixels.
MARGIN = 45  # Room for loops and labels.


class Point(NamedTuple):
    x: float
    y: float


def draw(worlds: list[set[str]], relations: Optional[Relations], logic: str) -> str:
    everywhere = set.intersection(*worlds) if len(worlds) > 1 else set()
    labels = [
        [f"w{i}" + (" (actual)" if i == 0 else ""), *_listed(world - everywhere, 22)]
        for i, world in enumerate(worlds[:MOST_WORLDS])]
    size = Point(
        LETTER * max(len(line) for label in labels for line in label) + 16,
        LINE * max(map(len, labels)) + 12)
    centres = _grid(len(labels), size) if relations is None else _ring(len(labels), size)
    edges = [(agent, *edge) for agent, own in (relations or {}).items() for edge in own]
    legend, mutual = _core.drawing(
        logic, [(agent.encode(errors="backslashreplace"), start, to) for agent, start, to in edges])
    if relations is None:
        legend = ["each sees them all"] * (len(worlds) > 1)
    caption = _caption(len(worlds), logic, legend, everywhere)
    bottom = max(centre.y for centre in centres) + size.y / 2 + MARGIN
    width = max(
        max(centre.x for centre in centres) + size.x / 2 + MARGIN,
        LETTER * max(map(len, caption)) + 20)
    height = bottom + LINE * len(caption)
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width:.0f}" height="{height:.0f}" '
        f'viewBox="0 0 {width:.0f} {height:.0f}" font-family="monospace" font-size="12" '
        'text-anchor="middle"><rect width="100%" height="100%" fill="white"/>',
        *_edges(edges, mutual, centres, size),
        *(_world(label, centres[i], size, i == 0) for i, label in enumerate(labels)),
        *(_text(line, Point(width / 2, bottom + LINE * i)) for i, line in enumerate(caption))]
    return "\n".join(parts) + "\n</svg>\n"


def _listed(names: set[str], width: int) -> list[str]:
    return textwrap.wrap(
        ", ".join(sorted(names)), width, max_lines=8, placeholder=" …", break_on_hyphens=False)


def _caption(count: int, logic: str, legend: list[str], everywhere: set[str]) -> list[str]:
    lines = [f"{logic}: {count} world{'s' * (count > 1)}"]
    if count > MOST_WORLDS:
        lines[0] += f", of which {MOST_WORLDS} are shown"
    lines += [line for sentence in legend for line in textwrap.wrap(sentence, 60)]
    if everywhere:
        lines += ["true everywhere:", *_listed(everywhere, 60)]
    return lines


def _grid(count: int, size: Point) -> list[Point]:
    columns = min(count, 4)
    return [
        Point(
            MARGIN + size.x / 2 + i % columns * (size.x + 16),
            16 + size.y / 2 + i // columns * (size.y + 16))
        for i in range(count)]


def _ring(count: int, size: Point) -> list[Point]:
    radius = (math.hypot(*size) + 70) / 2 / math.sin(math.pi / max(count, 2))
    angles = [math.tau * i / count for i in range(count)]
    ring = [Point(-radius * math.cos(angle), -radius * math.sin(angle)) for angle in angles]
    left = min(point.x for point in ring) - size.x / 2 - MARGIN
    top = min(point.y for point in ring) - size.y / 2 - MARGIN
    return [Point(point.x - left, point.y - top) for point in ring]


def _edges(
        edges: list[Edge], mutual: list[bool], centres: list[Point], size: Point) -> list[str]:
    """One line for each pair of worlds and kind of edge, with all the agents that have it."""
    agents: dict[tuple[int, int, bool], list[str]] = {}
    colours: dict[str, str] = {}
    for (agent, start, to), is_line in zip(edges, mutual):
        colours.setdefault(agent, COLOURS[len(colours) % len(COLOURS)])
        if max(start, to) < len(centres):
            ends = (min(start, to), max(start, to)) if is_line else (start, to)
            agents.setdefault((*ends, is_line), []).append(agent)
    return [
        _edge(
            centres[start], centres[to], size, is_line, ", ".join(names),
            colours[names[0]] if len(names) == 1 else "black")
        for (start, to, is_line), names in agents.items()]


def _edge(start: Point, end: Point, size: Point, mutual: bool, label: str, colour: str) -> str:
    if start == end:
        top = start.y - size.y / 2
        bend = Point(start.x, top - 50)
        start, end = Point(start.x - 14, top), Point(start.x + 14, top)
    else:
        # Arrows bend to their left, so that those in the two directions stay apart.
        aside = (0 if mutual else 36) / math.dist(start, end)
        bend = Point(
            (start.x + end.x) / 2 + aside * (end.y - start.y),
            (start.y + end.y) / 2 - aside * (end.x - start.x))
        start, end = _border(start, bend, size), _border(end, bend, size)
    path = f"M{start.x:.0f},{start.y:.0f} Q{bend.x:.0f},{bend.y:.0f} {end.x:.0f},{end.y:.0f}"
    angle = math.degrees(math.atan2(end.y - bend.y, end.x - bend.x))
    head = "" if mutual else (
        f'<path d="M0,0 L-10,4 L-10,-4 Z" fill="{colour}" '
        f'transform="translate({end.x:.0f},{end.y:.0f}) rotate({angle:.0f})"/>')
    middle = Point((start.x + 2 * bend.x + end.x) / 4, (start.y + 2 * bend.y + end.y) / 4 - 4)
    halo = f' fill="{colour}" stroke="white" stroke-width="3" paint-order="stroke"'
    shown = label if len(label) <= 40 else label[:39] + "…"
    return f'<path d="{path}" fill="none" stroke="{colour}"/>{head}{_text(shown, middle, halo)}'


def _border(centre: Point, towards: Point, size: Point) -> Point:
    x, y = towards.x - centre.x, towards.y - centre.y
    outside = 2 * max(abs(x) / size.x, abs(y) / size.y)
    return Point(centre.x + x / outside, centre.y + y / outside)


def _world(label: list[str], centre: Point, size: Point, actual: bool) -> str:
    top = centre.y - size.y / 2
    frame = (
        f'<rect x="{centre.x - size.x / 2:.0f}" y="{top:.0f}" width="{size.x:.0f}" '
        f'height="{size.y:.0f}" rx="8" stroke="black" stroke-width="{2.5 if actual else 1}" '
        f'fill="{"lightyellow" if actual else "white"}"/>')
    return frame + "".join(
        _text(line, Point(centre.x, top + 2 + LINE * row), ' font-weight="bold"' * (row == 1))
        for row, line in enumerate(label, 1))


def _text(text: str, at: Point, style: str = "") -> str:
    # XML has no way to write these.
    text = re.sub("[\0-\x1f\ud800-\udfff\ufffe\uffff]", "\ufffd", text)
    return f'<text x="{at.x:.0f}" y="{at.y:.0f}"{style}>{escape(text)}</text>'
