format: 1
id: duct
title: {en: Flow in a duct, ru: Течение в канале}
results: [w]
inputs:
  Q: {unit: m3/s}
  a: {unit: m, default: 2}
  lining: {options: [brick, сталь]}
  insulated: {type: boolean, default: false}
  b: {unit: m, optional: true}
tables:
  loss:
    arguments: {w: {unit: m/s}}
    values: {dp: {unit: Pa}}
steps:
  F: {unit: m2, formula: a^2}
  w: {unit: m/s, formula: Q / F}
  dp: {unit: Pa, formula: loss(w)}
  diagonal: {unit: m, solve: diagonal^2 == 2 * F, bracket: [0.1, 10]}
  k: {formula: 'if(lining == "brick" or insulated, 2, 1)'}
  kind: {formula: 'if(k > 1, "rough", "smooth")'}
  imbalance: {unit: m2, formula: diagonal^2 - 2 * F}
checks:
  slow: {condition: "w < 5 [m/s]"}
  quiet: {condition: "w < 1 [m/s]", severity: warn}
  wide: {condition: b > a, when: given(b)}
