"""Checks the documents: their console blocks, their links, and the table of options."""

import os
import re
import subprocess
import tempfile
import unittest
from collections import Counter
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PAGES = [
    "README.md", "docs/tutorial.md", "docs/notation.md", "docs/command-line.md",
    "docs/encodings.md", "docs/proofs.md", "docs/test-suite.md", "docs/logics.md",
    "docs/puzzles.md"]


def transcripts(page):
    for block in re.findall(r"^```console\n(.*?)^```", page, re.M | re.S):
        for entry in re.split(r"^\$ ", block, flags=re.M)[1:]:
            command, _, output = entry.partition("\n")
            yield command, output


def run(command, folder):
    environment = dict(os.environ, PATH=f"{folder}/bin{os.pathsep}{os.environ['PATH']}")
    return subprocess.run(
        ["bash", "-c", command], cwd=folder, env=environment, encoding="utf-8", timeout=120,
        stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.STDOUT).stdout


def without_blocks(page):
    return re.sub(r"(?s)```.*?```", "", page.read_text(encoding="utf-8"))


def anchors(page):
    """Those that GitHub gives to its headings. A repeated heading gets a number."""
    seen = Counter()
    for heading in re.findall(r"^#+ (.*)", without_blocks(page), re.M):
        anchor = re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-")
        yield f"{anchor}-{seen[anchor]}" if seen[anchor] else anchor
        seen[anchor] += 1


def options_in_help():
    text = subprocess.check_output([os.environ["S5SAT"], "--help"], encoding="utf-8")
    return re.findall(r"^ {2,6}((?:-\w, )?--[\w-]+(?: [A-Z]+\b)?)", text, re.M)


def options_in_table():
    section = without_blocks(ROOT / "docs/command-line.md").split("## Options\n")[1]
    first_cells = re.findall(r"^\|(.*?)\|", section.split("\n## ")[0], re.M)
    return re.findall(r"`(.*?)`", "".join(first_cells))


class Documents(unittest.TestCase):
    def test_commands_print_what_is_shown(self):
        for name in PAGES:
            with tempfile.TemporaryDirectory() as folder:
                Path(folder, "data").symlink_to(ROOT / "data")
                # The program is built already, so scripts/run would only hand over to it.
                for alias in (Path(folder, "bin/s5sat"), Path(folder, "scripts/run")):
                    alias.parent.mkdir()
                    alias.symlink_to(os.environ["S5SAT"])
                shown = list(transcripts((ROOT / name).read_text(encoding="utf-8")))
                self.assertTrue(shown, name)
                for command, output in shown:
                    with self.subTest(page=name, command=command):
                        self.assertEqual(run(command, folder), output)

    def test_links_lead_somewhere(self):
        for page in [ROOT / "README.md", *ROOT.glob("docs/*.md")]:
            # A box in code looks like a link.
            prose = re.sub(r"(?s)`.*?`", "code", without_blocks(page))
            for path, anchor in re.findall(r"\]\(([^):#]*)(?:#([^)]*))?\)", prose):
                with self.subTest(page=page.name, path=path, anchor=anchor):
                    target = page.parent / path if path else page
                    self.assertTrue(target.exists())
                    if anchor:
                        self.assertIn(anchor, list(anchors(target)))

    def test_the_table_has_just_the_options_of_the_program(self):
        # Each is spelt with its short letter and its value, as in "-e, --formula TEXT".
        options = options_in_help()
        self.assertTrue(options)
        self.assertCountEqual(options_in_table(), options)
