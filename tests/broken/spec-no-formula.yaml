format: 1
steps:
  a: {unit: m}  # error: needs one of "formula" and "solve"
