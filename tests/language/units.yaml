spec:
  inputs:
    D: {unit: t/h, default: 36}
    G: {unit: kg/s, default: 2}
    d: {unit: mm, default: 50}
    k: {unit: mm, default: 2}
    l: {unit: m, default: 3}
    p: {unit: MPa, default: 1}
    dp: {unit: kPa, default: 20}
    rho: {unit: kg/m3, default: 1000}
    h: {unit: kcal/kg, default: 100}
    B: {unit: nm3/h, default: 200}
    q: {unit: "%", default: 5}
    q2: {unit: "%", default: 10}
    n: {default: 0.25}
    angle: {unit: deg, default: 30}
examples:
  - {formula: h, unit: kJ/kg, gives: 418.68}
  - {formula: D, unit: kg/s, gives: 10}
  - {formula: D + G, unit: kg/s, gives: 12}
  - {formula: D + G, unit: t/h, gives: 43.2}
  - {formula: p - dp, unit: bar, gives: 9.8}
  - {formula: l / d, gives: 60}
  - {formula: 1 + l / d, gives: 61}
  - {formula: (l / d)^n, gives: 2.7831576837137404}
  - {formula: l > 50 * d, gives: true}
  - {formula: "max(l, d)", unit: cm, gives: 300}
  - {formula: "if(n > 1, l, d)", unit: m, gives: 0.05}
  - {formula: D * h, unit: Gcal/h, gives: 3.6}
  - {formula: "rho * 9.81 [m/s2] * l", unit: kPa, gives: 29.43}
  - {formula: sqrt(2 * dp / rho), unit: m/s, gives: 6.324555320336759}
  - {formula: (1 / sqrt(dp / rho))^0.7, unit: (s/m)^0.7, gives: 0.3504608433193044}
  - {formula: sin(angle), gives: 0.5}
  - {formula: asin(0.5), unit: deg, gives: 30}
  - {formula: p + 1, unit: MPa, gives: 2}
  - {formula: d > 40, gives: true}
  - {formula: "9.81", unit: m/s2, gives: 9.81}
  - {formula: 1000 * d, unit: m, gives: 50}
  - {formula: 0.4 * D + 56, unit: kgf/cm2, empirical: true, gives: 70.4}
  - {formula: l + d, unit: m, empirical: true, gives: 53}
  # Percentages
  - {formula: 100 - q, unit: "%", gives: 95}
  - {formula: 100 - q - q2, unit: "%", gives: 85}
  - {formula: 100 - (q + q2), gives: 0.85}
  - {formula: 1 - q, gives: 0.95}
  - {formula: 1 - q, unit: "%", gives: 95}
  - {formula: 1 - q / 100, gives: 0.95}
  - {formula: 1 - 0.01 * q, gives: 0.95}
  - {formula: 1 - q / 100 - q2 / 100, gives: 0.85}
  - {formula: 1 - (q + q2) / 100, gives: 0.85}
  - {formula: B * (1 - q / 100), unit: nm3/h, gives: 190}
  - {formula: B * (1 - q), unit: nm3/h, gives: 190}
  - {formula: B * (100 - q) / 100, unit: nm3/h, gives: 190}
  - {formula: B * q / 100, unit: nm3/h, gives: 10}
  - {formula: B * q, unit: nm3/h, gives: 10}
  - {formula: B * 100 / q2, unit: nm3/h, gives: 2000}
  - {formula: B / (q2 / 100), unit: nm3/h, gives: 2000}
  - {formula: 100 * n, unit: "%", gives: 25}
  - {formula: n, unit: "%", gives: 25}
  - {formula: 100 * (1 - n), unit: "%", gives: 75}
  - {formula: 100 - 100 * n, unit: "%", gives: 75}
  - {formula: 100 * n - q, unit: "%", gives: 20}
  - {formula: 100 * k / l, unit: "%", gives: 0.06666666666666667}
  - {formula: D * q / 100, unit: kg/s, gives: 0.5}
  - {formula: D * (100 - q) / 100, unit: kg/s, gives: 9.5}
  - {formula: D * 100 / q2, unit: kg/s, gives: 100}
  - {formula: D * q / 100 / 3.6, unit: kg/s, gives: 0.5}
  - {formula: D * q / 100 + G, unit: kg/s, gives: 2.5}
  - {formula: D * q / 100 + G, unit: t/h, gives: 9}
  - {formula: D * q / 100 + D, unit: kg/s, gives: 10.5}
  - {formula: D * q / 100 * 1000, unit: kg/s, refused: converted twice}
  - {formula: q * q2 / 100, unit: "%", gives: 0.5}
  - {formula: q / (q + q2) * 3, gives: 1}
  - {formula: n + q, gives: 0.3}
  - {formula: (q2 / 100)^2, gives: 0.01}
  - {formula: q < 6, gives: true}
  - {formula: q + 1, unit: "%", refused: may be a whole}
  # Factors that the author wrote
  - {formula: D * 1000 / 3600, unit: kg/s, gives: 10}
  - {formula: D / 3.6, unit: kg/s, gives: 10}
  - {formula: (1000 / 3600) * D, unit: kg/s, gives: 10}
  - {formula: D * 10^3 / 3600, unit: kg/s, gives: 10}
  - {formula: D * 1000 / 3600 + G, unit: kg/s, gives: 12}
  - {formula: G * 3.6, unit: t/h, gives: 7.2}
  - {formula: h * 4.19, unit: kJ/kg, gives: 419}
  - {formula: pi * (d / 1000)^2 / 4, unit: m2, gives: 0.001963495408493621}
  - {formula: d / 1000 + k / 1000, unit: m, gives: 0.052}
  - {formula: d / 1000 + l, unit: m, gives: 3.05}
  - {formula: l / (d / 1000), gives: 60}
  - {formula: "1000 [1] * l", unit: mm, gives: 3000000}
  - {formula: D * 1000 / rho, unit: m3/s, refused: converted twice}
  - {formula: D / 3600, unit: kg/s, refused: converted twice}
  - {formula: h * 4.1868, unit: MJ/kg, refused: converted twice}
  - {formula: 10 * p, unit: bar, refused: converted twice}
  # Dimensions
  - {formula: p + l, unit: MPa, refused: 'cannot add "p", which is a pressure, and "l", which is a length'}
  - {formula: l * d, unit: m, refused: 'must be a length, but "l * d" is an area'}
  - {formula: l, refused: must be a pure number}
  - {formula: ln(p), refused: must be a pure number}
  - {formula: l^n, unit: m, refused: exponent must be a fixed number}
  - {formula: B, unit: m3/h, refused: normal cubic metres}
  - {formula: "rho * 9.81 [m/s2] * l + 5", unit: kPa, refused: Give the number its unit}
  - {formula: D / rho / d^2 > 2, refused: Give the number its unit}
  - {formula: p + dp + 5, unit: bar, refused: Give the number its unit}
