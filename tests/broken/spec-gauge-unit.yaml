format: 1
inputs:
  p: {unit: ати}  # error: Declare an absolute pressure
steps: {}
