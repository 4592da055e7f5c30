"""Compares S5 solvers on a set of formulas; docs/comparing.md is the manual.

`compare` plans the work (`solvers`, `instances`, `plan`), `runner` does it (`launcher`,
`conversion`, `output`, `evidence`, `judge`), `store` keeps it, and `report` shows it (`summary`,
`tables`, `plots`). `generate` writes the formulas of `families`.
"""
