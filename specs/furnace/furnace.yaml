format: 1
id: furnace
title: {en: A gas-fired furnace as a whole, ru: Тепловой расчёт газовой топки в целом}
source:
  en: Thesis on the ПК-47 boiler on sliding pressure, §5.1
  ru: Дипломная работа о котле ПК-47 на скользящем давлении, §5.1
standing: printed
include: gas-combustion
results: [t_furnace, t_adiabatic, q_furnace]

inputs:
  Q_fuel:
    title: {en: Available heat of the fuel, ru: Располагаемая теплота топлива}
    symbol: {en: "Q_{fuel}", ru: Q^р_р}
    unit: kcal/nm3
    above: 0
    otherwise: Q_gas

  B_burnt:
    title: {en: Fuel burnt, ru: Расчётный расход топлива}
    symbol: {en: "B_{burnt}", ru: B_р}
    unit: nm3/h
    above: 0

  phi:
    title: {en: Heat retention coefficient, ru: Коэффициент сохранения теплоты}
    symbol: φ
    above: 0
    range: [0, 1]
    default: 1

  q3:
    title: {en: Loss to unburnt gases, ru: Потеря от химического недожога}
    symbol: q_3
    unit: "%"
    range: [0, 100]

  q4:
    title: {en: Loss to unburnt carbon, ru: Потеря от механического недожога}
    symbol: q_4
    unit: "%"
    range: [0, 100]
    default: 0

  t_cold:
    title: {en: Cold air temperature, ru: Температура холодного воздуха}
    symbol: {en: "t_{cold}", ru: "t_{хв}"}
    unit: degC

  t_hot:
    title: {en: Hot air temperature, ru: Температура горячего воздуха}
    symbol: {en: "t_{hot}", ru: "t_{гв}"}
    unit: degC

  leak_furnace:
    title: {en: Air leaking into the furnace, ru: Присос в топке}
    symbol: {en: Δα_f, ru: Δα_т}
    range: [0, 1]
    default: 0

  V_furnace:
    title: {en: Volume of the furnace, ru: Объём топки}
    symbol: {en: V_f, ru: V_т}
    unit: m3
    above: 0

  F_furnace:
    title: {en: Wall area of the furnace, ru: Поверхность стен топки}
    symbol: {en: F_f, ru: "F_{ст}"}
    unit: m2
    above: 0

  x_burners:
    title: {en: Height of the burners against the furnace's, ru: Относительная высота горелок}
    symbol: {en: x_b, ru: x_т}
    range: [0, 1]

  x_screen:
    title: {en: View factor of the walls, ru: Угловой коэффициент экранов}
    symbol: x
    above: 0
    range: [0, 1]
    default: 1
    reading: true

  zeta:
    title: {en: Fouling factor of the walls, ru: Коэффициент загрязнения экранов}
    symbol: ζ
    above: 0
    range: [0, 1]
    default: 0.65
    reading: true

  m_luminous:
    title: {en: Share of the furnace that luminous flame fills, ru: "Доля топки, занятая светящимся пламенем"}
    symbol: m
    range: [0, 1]
    default: 0.1
    reading: true

steps:
  Q_air:
    title: {en: Heat brought in by the air, ru: "Теплота, вносимая воздухом"}
    symbol: {en: "Q_{air}", ru: Q_в}
    unit: kcal/nm3
    formula: V0 * ((alpha_furnace - leak_furnace) * enthalpy.air(t_hot) + leak_furnace * enthalpy.air(t_cold))

  burnt:
    title: {en: Share of the fuel's heat that is released, ru: Доля выделившейся теплоты топлива}
    symbol: {en: β_f, ru: β_т}
    formula: (100 - q3 - q4) / (100 - q4)
    standing: restored
    reason:
      en: The thesis also subtracts q5, which φ already counts.
      ru: В работе вычтена и q5, уже учтённая коэффициентом φ.

  Q_furnace:
    title: {en: Useful heat release, ru: Полезное тепловыделение в топке}
    symbol: {en: Q_f, ru: Q_т}
    unit: kcal/nm3
    formula: Q_fuel * burnt + Q_air

  t_adiabatic:
    title: {en: Adiabatic temperature, ru: Теоретическая температура горения}
    symbol: {en: ϑ_a, ru: ϑ_а}
    unit: degC
    formula: interp(Q_furnace, It.I_furnace, It.t)
    valid:
      condition: t_adiabatic <= 2200 [degC]
      note:
        en: Above 2200 °C the gas dissociates, which the enthalpy table leaves out.
        ru: Выше 2200 °C газы диссоциируют, а таблица энтальпий этого не учитывает.

  T_adiabatic:
    title: {en: "The same, absolute", ru: "То же, абсолютная"}
    symbol: {en: T_a, ru: T_а}
    unit: K
    formula: t_adiabatic + 273

  s_layer:
    title: {en: Thickness of the radiating layer, ru: Толщина излучающего слоя}
    symbol: s
    unit: m
    formula: 3.6 * V_furnace / F_furnace

  psi:
    title: {en: Thermal efficiency of the walls, ru: Коэффициент тепловой эффективности экранов}
    symbol: ψ
    formula: x_screen * zeta

  M:
    title: {en: Position of the flame's core, ru: Коэффициент положения ядра факела}
    formula: 0.54 - 0.2 * x_burners

  C_H:
    title: {en: Carbon to hydrogen in the fuel, ru: Отношение углерода к водороду в топливе}
    symbol: (C/H)
    formula: 12 * (CH4 / 4 + 2 * C2H6 / 6 + 3 * C3H8 / 8 + 4 * C4H10 / 10 + 5 * C5H12 / 12)

  Vc:
    section: {en: Exit temperature of the furnace, ru: Температура на выходе из топки}
    title: {en: Mean heat capacity of the gas, ru: Средняя суммарная теплоёмкость газов}
    symbol: Vc
    unit: kcal/(nm3*K)
    formula: (Q_furnace - I_furnace) / (t_adiabatic - t_furnace)

  Bo:
    title: {en: Boltzmann number, ru: Число Больцмана}
    formula: phi * B_burnt * Vc / (4.9e-8 [kcal/(m2*h*K4)] * psi * F_furnace * T_adiabatic^3)

  t_furnace:
    title: {en: Gas temperature at the furnace exit, ru: Температура газов на выходе из топки}
    symbol: {en: ϑ''_f, ru: ϑ''_т}
    unit: degC
    solve: T_furnace == T_adiabatic / (M * (flame.a / Bo)^0.6 + 1)
    bracket: [100, t_adiabatic - 1]
    ref: §5.1
    valid:
      condition: T_furnace / T_adiabatic <= 0.9
      note:
        en: The formula is for furnaces that cool the gas by a tenth or more.
        ru: Формула верна для топок, где газы охлаждаются не менее чем на десятую часть.

  T_furnace:
    title: {en: "The same, absolute", ru: "То же, абсолютная"}
    symbol: {en: T''_f, ru: T''_т}
    unit: K
    formula: t_furnace + 273

  I_furnace:
    title: {en: Gas enthalpy at the furnace exit, ru: Энтальпия газов на выходе из топки}
    symbol: {en: I''_f, ru: I''_т}
    unit: kcal/nm3
    formula: interp(t_furnace, It.t, It.I_furnace)

  Q_radiant:
    title: {en: Heat taken in the furnace, ru: "Теплота, воспринятая в топке"}
    symbol: {en: "Q_{rad}", ru: Q_л}
    unit: kcal/nm3
    formula: phi * (Q_furnace - I_furnace)

  q_furnace:
    title: {en: Mean heat flux on the walls, ru: Средняя тепловая нагрузка стен}
    symbol: {en: q_f, ru: q_л}
    unit: kcal/(m2*h)
    formula: B_burnt * Q_radiant / F_furnace

  q_volume:
    title: {en: Heat release by volume, ru: Теплонапряжение топочного объёма}
    symbol: q_V
    unit: kcal/(m3*h)
    formula: B_burnt * Q_fuel / V_furnace
    ref: §5.1

uses:
  flame:
    spec: flame-emissivity
    after: C_H
    with:
      T: T_furnace
      s: s_layer
      r_H2O: first(path.r_H2O)
      r_n: first(path.r_n)
      alpha: alpha_furnace
      C_H: C_H
      m: m_luminous
      psi: psi

checks:
  within_table:
    title: {en: The flame is within the enthalpy table, ru: Температура горения в пределах таблицы энтальпий}
    condition: Q_furnace <= last(It.I_furnace)
    severity: refuse
    advice:
      en: >-
        The adiabatic temperature is above 2500 °C, where a table with no dissociation does not hold. Check the
        heating value, the excess air and the hot air.
      ru: >-
        Теоретическая температура выше 2500 °C, где таблица без учёта диссоциации неверна. Проверьте теплоту
        сгорания, избыток воздуха и его температуру.

  walls_enclose:
    title: {en: The walls can enclose the volume, ru: Стены могут вместить объём топки}
    condition: F_furnace^3 >= 36 * pi * V_furnace^2
    severity: warn
    advice:
      en: The wall area is less than that of a sphere of this volume. Check both.
      ru: Поверхность стен меньше, чем у шара того же объёма. Проверьте обе величины.
