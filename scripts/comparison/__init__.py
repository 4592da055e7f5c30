"""Compares modal solvers on a set of formulas; docs/comparing.md is the manual.

`compare` and `generate` are the commands. Each folder imports only those before it: `common`,
`results`, `formulas`, `running`, `reporting`.
"""
