format: 1
spec: heat-balanse  # error: Did you mean "heat-balance"
