format: 2  # error: upgrade calctrace
spec: parts/sound.yaml
