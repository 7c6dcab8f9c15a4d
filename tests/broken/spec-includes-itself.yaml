format: 1
include: spec-includes-itself.yaml  # error: in a circle
