format: 1
spec: parts/sound.yaml
inputs:
	D: 320  # error: Indent with spaces
