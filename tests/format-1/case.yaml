format: 1
extends: base.yaml
title: Every key of format 1
inputs:
  zones.b.Q: 500
printed:
  pipe.w: "5,72"
sweep:
  over:
    t_in: {from: 50, to: 70, step: 10}
  outputs: [t_out]
expect:
  x: 0.739085
  top: 2.000000
  dp: {value: 292, tolerance: 1}
  t_out: {value: 90, tolerance: 1e-6 rel%}
  t_limit: 450
  b: 1.050000
  extra: absent
  small: false
