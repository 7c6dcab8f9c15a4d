format: 1
steps:
  a: {formula: "1", symbol: "\mu"}  # error: single quotes
