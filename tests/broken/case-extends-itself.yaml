format: 1
extends: case-extends-itself.yaml  # error: in a circle
