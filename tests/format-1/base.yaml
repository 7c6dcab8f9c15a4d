format: 1
spec: method.yaml
inputs:
  W: {value: "0,05", unit: MW/K, uncertainty: 2 rel%, note: {en: Measured., ru: Измерено.}}
  zones:
    a: {Q: 500}
    b: {Q: 1 MW}
  pipe.p: 14 МПа
tables:
  curve: {file: curve.csv}
pins:
  pipe.f: {value: 0.026, note: read from chart 3}
allowances: {steam: 0.1 rel%}
