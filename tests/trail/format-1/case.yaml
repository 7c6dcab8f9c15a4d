format: 1
spec: duct.yaml
inputs:
  Q: 10
  lining: сталь
pins:
  k: 1.5
tables:
  loss: {file: loss.csv}
