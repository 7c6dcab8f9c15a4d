format: 1
id: gas-fuel
title:
  en: A gaseous fuel, its air and its combustion products
  ru: Газообразное топливо, воздух и продукты сгорания
source:
  en: Thesis on the ПК-47 boiler on sliding pressure, §5.1
  ru: Дипломная работа о котле ПК-47 на скользящем давлении, §5.1
note:
  en: The composition is of dry gas, by volume. Volumes and heats are per normal cubic metre of it.
  ru: Состав дан для сухого газа, по объёму. Объёмы и теплота отнесены к его нормальному кубометру.
results: [V0, V_RO2, V0_N2, V0_H2O, Q_gas]

inputs:
  CH4:
    title: {en: Methane, ru: Метан}
    symbol: CH₄
    unit: "%"
    range: [0, 100]
    default: 0

  C2H6:
    title: {en: Ethane, ru: Этан}
    symbol: C₂H₆
    unit: "%"
    range: [0, 100]
    default: 0

  C3H8:
    title: {en: Propane, ru: Пропан}
    symbol: C₃H₈
    unit: "%"
    range: [0, 100]
    default: 0

  C4H10:
    title: {en: Butane, ru: Бутан}
    symbol: C₄H₁₀
    unit: "%"
    range: [0, 100]
    default: 0

  C5H12:
    title: {en: Pentane, ru: Пентан}
    symbol: C₅H₁₂
    unit: "%"
    range: [0, 100]
    default: 0

  N2:
    title: {en: Nitrogen, ru: Азот}
    symbol: N₂
    unit: "%"
    range: [0, 100]
    default: 0

  CO2:
    title: {en: Carbon dioxide, ru: Диоксид углерода}
    symbol: CO₂
    unit: "%"
    range: [0, 100]
    default: 0

  H2S:
    title: {en: Hydrogen sulphide, ru: Сероводород}
    symbol: H₂S
    unit: "%"
    range: [0, 100]
    default: 0

  O2:
    title: {en: Oxygen, ru: Кислород}
    symbol: O₂
    unit: "%"
    range: [0, 100]
    default: 0

  CO:
    title: {en: Carbon monoxide, ru: Оксид углерода}
    unit: "%"
    range: [0, 100]
    default: 0

  H2:
    title: {en: Hydrogen, ru: Водород}
    symbol: H₂
    unit: "%"
    range: [0, 100]
    default: 0

  d_gas:
    title: {en: Moisture of the gas, ru: Влагосодержание газа}
    symbol: {en: "d_{gas}", ru: "d_{г}"}
    unit: g/nm3
    range: [0, null]
    default: 0

tables:
  enthalpy:
    title: {en: Enthalpy of gases and moist air, ru: Энтальпия газов и влажного воздуха}
    ref: §5.1
    note:
      en: >-
        The rows from 100 to 2200 °C are the thesis's. The others continue them with the ideal-gas heat
        capacities of CoolProp, which give the thesis's rows within 0.6 %. Dissociation is left out.
      ru: >-
        Строки от 100 до 2200 °C взяты из работы. Остальные продолжают их по теплоёмкостям идеальных газов
        из CoolProp, которые дают строки работы с точностью 0,6 %. Диссоциация не учтена.
    arguments:
      t: {unit: degC}
    values:
      CO2: {symbol: "(cϑ)_{CO2}", unit: kcal/nm3}
      N2: {symbol: "(cϑ)_{N2}", unit: kcal/nm3}
      H2O: {symbol: "(cϑ)_{H2O}", unit: kcal/nm3}
      air: {symbol: {en: "(cϑ)_{air}", ru: "(cϑ)_{в}"}, unit: kcal/nm3}
    rows:
      - [-60, -22.1, -18.6, -21.4, -18.9]
      - [0, 0, 0, 0, 0]
      - [100, 40.6, 31, 36, 31.6]
      - [200, 85.4, 62.1, 72.7, 63.6]
      - [300, 133.5, 93.6, 110.5, 96.2]
      - [400, 184.4, 125.8, 149.6, 129.4]
      - [500, 238, 158.6, 189.8, 163.4]
      - [600, 292, 192, 231, 198.2]
      - [700, 349, 226, 274, 234]
      - [800, 407, 261, 319, 270]
      - [900, 466, 297, 364, 306]
      - [1000, 526, 333, 412, 343]
      - [1100, 587, 369, 460, 381]
      - [1200, 649, 405, 509, 419]
      - [1300, 711, 442, 560, 457]
      - [1400, 774, 480, 611, 496]
      - [1500, 837, 517, 664, 535]
      - [1600, 900, 555, 717, 574]
      - [1700, 964, 593, 771, 613]
      - [1800, 1028, 631, 826, 652]
      - [1900, 1092, 670, 881, 692]
      - [2000, 1157, 708, 938, 732]
      - [2100, 1222, 747, 994, 772]
      - [2200, 1287, 786, 1051, 812]
      - [2300, 1352, 825, 1109, 852]
      - [2400, 1418, 864, 1166, 893]
      - [2500, 1484, 903, 1225, 933]

steps:
  V0:
    section: {en: Air and combustion products, ru: Воздух и продукты сгорания}
    title: {en: Theoretical air, ru: Теоретический объём воздуха}
    symbol: V^0
    unit: nm3/nm3
    formula: 4.76 * (2 * CH4 + 3.5 * C2H6 + 5 * C3H8 + 6.5 * C4H10 + 8 * C5H12 + 0.5 * CO + 0.5 * H2 + 1.5 * H2S - O2)

  V_RO2:
    title: {en: Carbon and sulphur dioxides, ru: Объём трёхатомных газов}
    symbol: "V_{RO2}"
    unit: nm3/nm3
    formula: CH4 + 2 * C2H6 + 3 * C3H8 + 4 * C4H10 + 5 * C5H12 + CO2 + CO + H2S

  V0_N2:
    title: {en: Theoretical nitrogen, ru: Теоретический объём азота}
    symbol: "V^0_{N2}"
    unit: nm3/nm3
    formula: 0.79 * V0 + N2

  V0_H2O:
    title: {en: Theoretical water vapour, ru: Теоретический объём водяных паров}
    symbol: "V^0_{H2O}"
    unit: nm3/nm3
    formula: >-
      (2 * CH4 + 3 * C2H6 + 4 * C3H8 + 5 * C4H10 + 6 * C5H12 + H2S + H2)
      + 0.00124 [nm3/g] * d_gas + 0.0161 * V0

  Q_gas:
    title: {en: Lower heating value by composition, ru: Низшая теплота сгорания по составу}
    symbol: {en: "Q_{gas}", ru: "Q^с_н"}
    unit: kcal/nm3
    formula: >-
      (35.88 * CH4 + 64.36 * C2H6 + 93.18 * C3H8 + 123.15 * C4H10 + 156.63 * C5H12
      + 12.64 * CO + 10.79 * H2 + 23.37 * H2S) * 1 [MJ/nm3]

checks:
  composition:
    title: {en: The gas adds up to 100 %, ru: Состав газа в сумме даёт 100 %}
    condition: 99.5 [%] <= CH4 + C2H6 + C3H8 + C4H10 + C5H12 + N2 + CO2 + H2S + O2 + CO + H2 <= 100.5 [%]
    severity: refuse
    advice:
      en: Give every component, in per cent by volume of the dry gas.
      ru: Задайте все компоненты в процентах от объёма сухого газа.

  combustible:
    title: {en: The gas needs air to burn, ru: Для горения газа нужен воздух}
    condition: V0 > 0
    severity: refuse
    advice:
      en: The gas holds nothing that burns, or more oxygen than it needs. Check its composition.
      ru: В газе нет горючих или кислорода больше, чем нужно для горения. Проверьте состав.
