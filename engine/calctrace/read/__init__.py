"""Stage 1: files become frozen descriptions of specs and cases, each value with its place."""
