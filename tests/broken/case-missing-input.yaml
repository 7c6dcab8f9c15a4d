format: 1
spec: parts/sound.yaml
inputs:  # error: D: …   # Steam flow, t/h
  p: 100
