"""Runs the commands in the documents' console blocks, and compares what they print."""

import os
import re
import subprocess
import tempfile
import unittest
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
            prose = re.sub(r"(?s)```.*?```|`.*?`", "code", page.read_text(encoding="utf-8"))
            for target in re.findall(r"\]\(([^):#]+)[#)]", prose):
                with self.subTest(page=page.name, target=target):
                    self.assertTrue((page.parent / target).exists())

    def test_the_command_line_page_names_every_option(self):
        page = (ROOT / "docs/command-line.md").read_text(encoding="utf-8")
        help_text = subprocess.check_output([os.environ["S5SAT"], "--help"], encoding="utf-8")
        for option in set(re.findall(r"--[a-z][a-z-]+", help_text)):
            self.assertIn(option, page)
