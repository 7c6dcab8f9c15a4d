"""Stage 5: a trace is laid out as a document, and a document is written in each format."""
