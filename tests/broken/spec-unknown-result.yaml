format: 1
results: [b]  # error: unknown name "b"
steps: {a: {formula: "1"}}
