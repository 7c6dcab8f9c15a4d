format: 1
results: [t_out, zones.t]
inputs:
  t_in: {unit: degC, default: 70}
  W: {title: Heat capacity flow, unit: kW/K, default: 50}
repeats:
  zones:
    title: Zones
    inputs:
      Q: {unit: kW}
    items:
      I: {Q: 400}
      II: {Q: 900}
    steps:
      t: {unit: degC, formula: "prev(t, t_in) + Q / W"}
    checks:
      cool: {condition: t < 100}
steps:
  t_out: {unit: degC, formula: last(zones.t)}
  Q_total: {unit: kW, formula: sum(zones.Q)}
plots:
  rise: {title: Water temperature, y: zones.t, levels: t_in}
