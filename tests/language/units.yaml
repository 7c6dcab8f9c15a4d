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
    speed: {unit: rpm, default: 1500}
    salt: {unit: mg/kg, default: 50}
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
  - {formula: 50 * d, unit: m, gives: 2.5}
  - {formula: 1000 * d, unit: m, refused: converted twice}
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
  - {formula: q + 1, unit: "%", refused: may be a part of a whole}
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
  - {formula: 10 * p, unit: kgf/cm2, refused: converted twice}
  - {formula: p * 145, unit: psi, gives: 145}
  - {formula: h * 4.2, unit: kJ/kg, gives: 420}
  - {formula: sin(angle * pi / 180), gives: 0.5}
  - {formula: atan(1) * 180 / pi, unit: deg, gives: 45}
  - {formula: 2 * pi * speed / 60, unit: rad/s, gives: 157.07963267948966}
  - {formula: 2 * pi * speed, unit: rad/s, gives: 157.07963267948966}
  - {formula: speed, unit: rad/s, refused: lacks the 2 pi}
  # A factor in one term of a sum, or one that is half of a conversion whose other halves cancel
  - {formula: D / 3.6 + D, unit: kg/s, refused: converted twice}
  - {formula: d / 1000 + d, unit: m, refused: converted twice}
  - {formula: G * q / 100 + G * q2, unit: kg/s, refused: converted twice}
  - {formula: "rho * 9.81 [m/s2] * l / 1000 + rho * 2 [m2/s2]", unit: kPa, refused: converted twice}
  - {formula: "l / (d / 1000) * rho * 2 [m2/s2]", unit: kPa, refused: converted twice}
  - {formula: "l / d * rho * 2 [m2/s2] / 1000", unit: kPa, refused: converted twice}
  - {formula: "l / d * rho * 2 [m2/s2]", unit: kPa, gives: 120}
  - {formula: "0.02 * l / d * rho * 4 [m2/s2] / 2", unit: bar, gives: 0.024, warns: If 0.02 holds}
  - {formula: "0.01 * l / d * rho * 4 [m2/s2]", unit: bar, refused: converted twice}
  - {formula: 100 * l, unit: cm, gives: 300}
  - {formula: 1000 * d + k, unit: mm, gives: 50002}
  # Coefficients that may hide a factor
  - {formula: d / 2000, unit: m, gives: 0.000025, warns: If 2000 holds a unit factor}
  - {formula: "d / 2000 [1]", unit: m, gives: 0.000025}
  - {formula: 0.0476 * q, gives: 0.00238, warns: If 0.0476 holds a unit factor}
  - {formula: D / rho / (900 * l^2), unit: m/s, gives: 1.2345679012e-6, warns: If 900 holds a unit factor}
  # Bare numbers beside a product that is a percentage
  - {formula: 100 - q * D / G, unit: "%", gives: 75}
  - {formula: 100 - G * (100 - q) / D, unit: "%", gives: 81}
  - {formula: 100 - q * q2 / 100, unit: "%", gives: 99.5}
  - {formula: 100 - G / D * 100, unit: "%", gives: 80}
  - {formula: 1 - q * G / D, gives: 0.99}
  - {formula: 1 - q * G / D / 100, gives: 0.99}
  - {formula: q * D / G + 2, unit: "%", gives: 27}
  - {formula: "max(q * G / D, 2)", unit: "%", gives: 2}
  - {formula: q * D / G < 20, gives: false}
  - {formula: salt * D / G + 5, unit: mg/kg, gives: 255}
  - {formula: salt * D / G > 200, gives: true}
  - {formula: 100 - q - 1, unit: "%", gives: 94}
  - {formula: 2 + 100 * k / l, gives: 2.066666666666667}
  - {formula: 100 - q * q2, unit: "%", refused: Give the number its unit}
  - {formula: 100 - G / D, unit: "%", refused: Give the number its unit}
  - {formula: B * (0.98 - q), unit: nm3/h, refused: may be a part of a whole}
  - {formula: "0.98 * 1 [kgf/cm2]", unit: bar, refused: converted twice}
  - {formula: "1.163 * 1 [kcal/h]", unit: W, gives: 1.163}
  # Bare numbers over or under a percentage
  - {formula: 21 / (21 - q), gives: 1.3125}
  - {formula: G * (21 - q) / 21, unit: t/h, gives: 5.485714285714286}
  - {formula: (21 - q2) / (21 - q), gives: 0.6875}
  - {formula: "11.8 [%] / q", gives: 2.36}
  - {formula: q / 2, gives: 0.025}
  - {formula: round(100 * G / (3 * G)), unit: "%", gives: 33}
  - {formula: 11.8 / q, refused: may be a percentage}
  - {formula: (21 - 6) / (21 - q), refused: may be a percentage}
  - {formula: G * (100 - q) / 88, unit: kg/s, refused: may be a percentage}
  - {formula: (100 - q) / 100, unit: "%", refused: converted twice}
  - {formula: 100 - n, unit: "%", refused: Give the number its unit}
  - {formula: "if(n > 1, d, 0.1)", unit: m, refused: Give the number its unit}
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
