format: 1
spec: parts/sound.yaml
inputs:
  D: 320
  p: 14 MPaa  # error: Did you mean "MPa"
