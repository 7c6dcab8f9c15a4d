spec: parts/sound.yaml  # error: Add "format: 1"
inputs: {D: 320}
