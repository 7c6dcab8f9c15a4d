"""Stage 2: a method becomes a flat program in evaluation order, and a case is bound to it."""
