format: 1
id: pk47
title:
  en: The lower radiant section of a once-through boiler on sliding pressure
  ru: Нижняя радиационная часть прямоточного котла на скользящем давлении
source:
  en: Thesis on the ПК-47 boiler on sliding pressure, §5
  ru: Дипломная работа о котле ПК-47 на скользящем давлении, §5
include:
  - sliding-pressure
  - gas-combustion
  - part-load
  - heat-balance
  - air-heater
  - furnace-zones
  - zones-at-load
  - economiser-outlet
  - zone-dryout
results: [margin, margin_adopted, margin_dry, margin_dry_adopted, margin_unmixed, p_steam, eta, B, t_hot, t_furnace]

steps:
  Q_from_gas:
    section: {en: Between the gas and the water, ru: Баланс между газами и средой}
    title: {en: Heat that the gas gives the zones, ru: "Теплота, отданная газами в зонах"}
    symbol: {en: "Q_{given}", ru: "Q_{отд}"}
    unit: Gcal/h
    formula: phi * B_burnt * (Q_air + last(zones.released) * Q_fuel - last(zones.I_gas))

  Q_to_water:
    title: {en: Heat that the water takes, ru: "Теплота, воспринятая средой"}
    symbol: {en: "Q_{taken}", ru: "Q_{воспр}"}
    unit: Gcal/h
    formula: D_steam * (h_walls_out - h_walls_in)

checks:
  energy:
    title:
      en: The water takes what the gas gives, within 0.1 %
      ru: Среда получает то, что отдают газы, в пределах 0,1 %
    condition: abs(Q_to_water / Q_from_gas - 1) <= 0.001
    advice:
      en: A pinned temperature or enthalpy breaks the balance. Pin an emissivity or a flux instead.
      ru: >-
        Закреплённая температура или энтальпия нарушает баланс. Закрепите вместо неё степень черноты или тепловую
        нагрузку.

  gas_flame:
    title: {en: The limit is for the fuel that is burnt, ru: Предельная температура взята для сжигаемого топлива}
    condition: fuel == "gas"
    severity: warn
    advice:
      en: >-
        Only the steel's limit follows the fuel. The flame is still that of gas; an oil flame is brighter and
        heats the tubes more.
      ru: >-
        От топлива зависит только предельная температура стали. Факел остаётся газовым; мазутный ярче и греет
        трубы сильнее.
