format: 1
id: method
standing: printed
include: [heater.yaml, limits.yaml]
results: [x, dp, t_out, t_limit]
inputs:
  spare: {optional: true, reading: true}
  twice: {unit: kW/K, otherwise: 2 * W}
  n: {type: integer, default: 3}
  lit: {type: boolean, default: true}
tables:
  curve: {arguments: {a: {unit: m}}, values: {b: {}}, outside: clamp}
uses:
  pipe: {spec: pipe-loss.yaml, title: The pipe, with: {t: 240 °C}, when: lit}
repeats:
  nodes:
    count: n
    columns: [k]
    after: x
    steps:
      k: {formula: index()}
steps:
  x: {formula: cos(x), guess: 1, valid: {condition: x < 1, note: Small angles.}, section: Loops}
  top: {solve: (top - 1) * (top - 2) == 0, bracket: [0, 5], root: highest, scan: 20, tolerance: 1e-6}
  dp: {unit: kPa, formula: pipe.dp, allowance: 1 rel%}
  fit: {unit: m, formula: 0.01 * twice + sum(nodes.k), empirical: true, standing: restored, reason: A misprint.}
  b: {formula: curve(fit)}
  extra: {formula: 2 * spare, when: given(spare)}
checks:
  small: {condition: x < 0.5, severity: warn, advice: Mind it.}
