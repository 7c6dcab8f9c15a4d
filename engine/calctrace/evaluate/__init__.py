"""Stage 3: runs a model over one case or many rows, and writes the trace of a single run."""
