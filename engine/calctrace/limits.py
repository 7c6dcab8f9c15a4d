"""Bounds on what a file may ask for. docs/limits.md lists them for users."""

FILE_BYTES = 8_000_000
YAML_VALUES = 500_000  # counted with aliases expanded
YAML_DEPTH = 40
TEXT_CHARACTERS = 20_000  # of one value
ALL_FORMULA_CHARACTERS = 1_500_000  # in one spec, with aliases expanded
FORMULA_CHARACTERS = 10_000
FORMULA_TOKENS = 2_000
FORMULA_DEPTH = 40
UNIT_CHARACTERS = 200
UNIT_POWER = 100
FILE_DEPTH = 20  # specs inside specs; cases extending cases
REPEAT_ITEMS = 2_000
QUANTITIES = 50_000  # with repeats and used specs written out
REFERENCES = 1_000_000  # of one quantity by another, in the whole method
SOLVER_DEPTH = 3  # equations solved inside equations
LOOP_UNKNOWNS = 200
LOOP_ITERATIONS = 100
SCAN_POINTS = 2_000
NESTED_SCAN_POINTS = 200_000  # the product, for equations inside equations
ERRORS = 100  # reported for one file
SWEEP_POINTS = 1_000_000
SWEEP_REPORT_POINTS = 2_000  # a larger sweep goes to a data file or a plot
MONTE_CARLO_SAMPLES = 1_000_000
