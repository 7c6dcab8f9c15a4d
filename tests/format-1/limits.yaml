format: 1
inputs:
  t: {unit: degC, default: 250}
  steel: {options: ["20", 12Х1МФ], default: "20"}
  fuel: {options: {gas: Natural gas, oil: Fuel oil}, default: gas}
tables:
  enthalpy:
    arguments: {t: {unit: degC}}
    values: {air: {unit: kcal/nm3}, CO2: {unit: kcal/nm3}}
    rows:
      - [100, 31.6, 40.6]
      - [200, 63.6, 85.4]
      - [300, 96.2, 133.5]
  limit:
    arguments: {steel: {type: text}, fuel: {type: text}}
    values: {t: {unit: degC}}
    across: [oil, gas]
    rows:
      - ["20", 410, 450]
      - [12Х1МФ, 585, 585]
steps:
  I_air: {unit: kcal/nm3, formula: enthalpy.air(t)}
  t_CO2: {unit: degC, formula: "inverse(enthalpy.CO2, I_air)"}
  t_limit: {unit: degC, formula: "limit(steel, fuel)"}
