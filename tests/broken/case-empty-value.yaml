format: 1
spec: parts/sound.yaml
inputs:
  D: 320
  p:  # error: p has no value
