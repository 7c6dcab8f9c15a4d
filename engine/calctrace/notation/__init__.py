"""How numbers, units, names, texts and formulas are written. Every later stage shares these."""
