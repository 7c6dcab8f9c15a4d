format: 1
spec: nowhere.yaml  # error: No such file
