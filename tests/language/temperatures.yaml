spec:
  inputs:
    t: {unit: degC, default: 100}
    t2: {unit: degC, default: 40}
    T: {unit: K, default: 400}
    dt: {unit: delta_degC, default: 10}
    dT: {unit: K, default: 10}
    I: {unit: kcal/nm3, default: 500}
    c: {unit: kcal/(nm3*degC), default: 4}
    q: {unit: W/m2, default: 1000}
    alpha: {unit: W/(m2*K), default: 100}
    w: {default: 0.25}
examples:
  - {formula: (t + t2) / 2, unit: degC, gives: 70}
  - {formula: (t + t2) / 2, unit: K, gives: 343.15}
  - {formula: 0.5 * (t + t2) + 273, unit: K, gives: 343}
  - {formula: t + dt, unit: degC, gives: 110}
  - {formula: t + dt, unit: K, gives: 383.15}
  - {formula: t + dT, unit: degC, gives: 110}
  - {formula: t - dT, unit: degC, gives: 90}
  - {formula: t + q / alpha, unit: degC, gives: 110}
  - {formula: w * t + (1 - w) * t2, unit: degC, gives: 55}
  - {formula: I / t, unit: kcal/(nm3*degC), gives: 5}
  - {formula: I / t, unit: kcal/(nm3*K), gives: 5}
  - {formula: c * t, unit: kcal/nm3, gives: 400}
  - {formula: I / c, unit: degC, gives: 125}
  - {formula: y + 1, unit: K, steps: {y: {formula: I / c, unit: degC}}, gives: 399.15}
  - {formula: t, unit: K, gives: 373.15}
  - {formula: t + 273, unit: K, gives: 373}
  - {formula: 273.15 + t, unit: K, gives: 373.15}
  - {formula: "t + 273 [K]", unit: K, gives: 373}
  - {formula: "(t + 273) / 273 [K]", gives: 1.3663003663003663}
  - {formula: T, unit: degC, gives: 126.85}
  - {formula: T - 273, unit: degC, gives: 127}
  - {formula: T / (1 + w) - 273, unit: degC, gives: 47}
  - {formula: T / (1 + w), unit: degC, gives: 46.85}
  - {formula: t - t2, unit: delta_degC, gives: 60}
  - {formula: t - t2, unit: K, gives: 60}
  - {formula: t - t2, unit: degC, gives: 60}
  - {formula: y, unit: K, steps: {y: {formula: t - t2, unit: degC}}, gives: 60}
  - {formula: t + y, unit: K, steps: {y: {formula: t - t2, unit: K}}, gives: 433.15}
  - {formula: t - 20, unit: delta_degC, gives: 80}
  - {formula: T - t, unit: delta_degC, gives: 26.85}
  - {formula: T - t, unit: K, gives: 26.85}
  - {formula: t - T, unit: delta_degC, gives: -26.85}
  - {formula: alpha * (T - t), unit: W/m2, gives: 2685}
  - {formula: alpha * (t - t2), unit: W/m2, gives: 6000}
  - {formula: (T + t) / 2, unit: K, gives: 386.575}
  - {formula: T > t, gives: true}
  - {formula: "t > 380 [K]", gives: false}
  - {formula: t - t2 > dT, gives: true}
  - {formula: "max(t, T)", unit: degC, gives: 126.85}
  - {formula: "if(w > 1, t, t2)", unit: K, gives: 313.15}
  - {formula: "-20 [degC]", unit: K, gives: 253.15}
  - {formula: (t + 273)^4, unit: K^4, gives: 19356878641}
  - {formula: "((t + 273) / 100 [K])^4", gives: 193.56878641}
  - {formula: (t - t2)^2, unit: K^2, gives: 3600}
  - {formula: "(q / 6.25e-7 [W/(m2*K4)])^0.25", unit: degC, gives: -73.15}
  - {formula: (t - t2 - dt) / ln((t - t2) / dt), unit: delta_degC, gives: 27.905531327562363}
  - {formula: "I / c - 1e-9 [kcal/(nm3*K4)] * (t + 273)^4 / c", unit: degC, gives: 120.16078033975}
  - {formula: "I / c + w * t - 1e-9 [kcal/(nm3*K4)] * T^4 / c", unit: degC, gives: 143.6}
  - {formula: "t + 1e-8 [W/(m2*K4)] * T^4 / alpha", unit: K, gives: 375.71}
  - {formula: (w * T^4 * 4)^0.25, unit: degC, gives: 126.85}
  - {formula: T + q / alpha, unit: degC, gives: 136.85}
  - {formula: sqrt(w * dt^2), unit: degC, gives: 5}
  - {formula: (c * t + 3 * c * t2) / (4 * c), unit: degC, gives: 55}
  - {formula: I / c - alpha * dT / q * I / c, unit: degC, gives: 0}
  - {formula: I / c - c * dT / c, unit: degC, refused: is not clear whether}
  - {formula: "(alpha * (t - t2) / 1e-8 [W/(m2*K4)])^0.25", unit: degC, refused: is not clear whether}
  - {formula: T - w * dT, unit: degC, gives: 124.35}
  - {formula: T + dT, unit: degC, gives: 136.85}
  - {formula: T / 2, unit: degC, gives: -73.15}
  - {formula: "max(t2 - t, 5 [K])", unit: degC, gives: 5}
  - {formula: "1 + t / 273 [K]", gives: 1.3663003663003663}
  - {formula: (t + 273) * (1 + w), unit: degC, gives: 193.1}
  - {formula: 1 - t2 / t, gives: 0.6, warns: needs kelvins}
  - {formula: 1 / t, unit: 1/K, gives: 0.01, warns: needs kelvins}
  - {formula: "1 [bar] / (250 [J/(kg*K)] * t)", unit: kg/m3, gives: 4, warns: needs kelvins}
  - {formula: "sqrt(400 [J/(kg*K)] * t)", unit: m/s, gives: 200, warns: needs kelvins}
  - {formula: I / (c * t - c * t2), gives: 2.0833333333333335}
  - {formula: "1 [W/(m2*K4)] * (T + t) * T^2", unit: W/(m2*K), refused: is not clear whether}
  - {formula: "if(w > 1, t, 20)", unit: K, refused: Give the number its unit}
  - {formula: t^4, empirical: true, gives: 100000000}
  - {formula: t^4, unit: K^4, refused: needs kelvins}
  - {formula: (t / 100)^4, unit: K^4, refused: needs kelvins}
  - {formula: t * t, unit: K^2, refused: needs kelvins}
  - {formula: t / T, refused: needs kelvins}
  - {formula: t - 20, unit: K, refused: is not clear whether}
  - {formula: t + dT, unit: K, refused: is not clear whether}
  - {formula: t + t2, unit: K, refused: is not clear whether}
  - {formula: w * t, unit: K, refused: is not clear whether}
  - {formula: q / alpha, unit: degC, gives: 10, warns: nothing is subtracted}
  - {formula: "1 [bar] / 250 [J/(m3*K)]", unit: degC, refused: is not clear whether}
  - {formula: "1 [W/(m2*K4)] * t * t * t * t", unit: W/m2, refused: needs kelvins}
  - {formula: "250 [J/(m3*K)] * t", unit: kPa, gives: 25, warns: needs kelvins}
  - {formula: "250 [J/(m3*K)] * t", unit: kJ/m3, gives: 25}
  - {formula: (t + 273 + t2 + 273) / 2, unit: K, gives: 343}
  - {formula: (t + t2 + 546) / 2, unit: K, gives: 343}
  - {formula: alpha * (T - t - 273.15), unit: W/m2, gives: 2685}
  - {formula: I * (t + 273) / 273, unit: kcal/nm3, gives: 683.1501831501831}
  - {formula: 273 / (273 + t), gives: 0.7319034852546917}
  - {formula: alpha * (t - T), unit: W/m2, refused: is not clear whether}
