format: 1
id: heat-balance
title: {en: Heat balance of a gas-fired boiler, ru: Тепловой баланс газового котла}
source:
  en: Thesis on the ПК-47 boiler on sliding pressure, §5.1
  ru: Дипломная работа о котле ПК-47 на скользящем давлении, §5.1
include: gas-fuel
results: [eta, B, q2, Q_useful]

inputs:
  Q_fuel:
    title: {en: Available heat of the fuel, ru: Располагаемая теплота топлива}
    symbol: {en: "Q_{fuel}", ru: Q^р_р}
    unit: kcal/nm3
    above: 0
    otherwise: Q_gas

  t_exit:
    title: {en: Exit gas temperature, ru: Температура уходящих газов}
    symbol: {en: "ϑ_{exit}", ru: "ϑ_{ух}"}
    unit: degC
    range: [0, null]

  alpha_exit:
    title: {en: Excess air in the exit gas, ru: Избыток воздуха в уходящих газах}
    symbol: {en: "α_{exit}", ru: "α_{ух}"}
    range: [1, null]

  t_cold:
    title: {en: Cold air temperature, ru: Температура холодного воздуха}
    symbol: {en: "t_{cold}", ru: "t_{хв}"}
    unit: degC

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

  q5:
    title: {en: Loss to the surroundings, ru: Потеря в окружающую среду}
    symbol: q_5
    unit: "%"
    range: [0, 100]

  D_steam:
    title: {en: Main steam flow, ru: Расход первичного пара}
    symbol: {en: D, ru: "D_{пп}"}
    unit: t/h
    above: 0

  p_steam:
    title: {en: Main steam pressure, ru: Давление первичного пара}
    symbol: {en: "p_{steam}", ru: "p_{пп}"}
    unit: kgf/cm2
    above: 0

  t_steam:
    title: {en: Main steam temperature, ru: Температура первичного пара}
    symbol: {en: "t_{steam}", ru: "t_{пп}"}
    unit: degC

  p_feed:
    title: {en: Feed water pressure, ru: Давление питательной воды}
    symbol: {en: "p_{feed}", ru: "p_{пв}"}
    unit: kgf/cm2
    above: 0

  t_feed:
    title: {en: Feed water temperature, ru: Температура питательной воды}
    symbol: {en: "t_{feed}", ru: "t_{пв}"}
    unit: degC

  D_reheat:
    title: {en: Reheat steam flow, ru: Расход вторичного пара}
    symbol: {en: "D_{rh}", ru: "D_{вт}"}
    unit: t/h
    range: [0, null]
    default: 0

  p_reheat_in:
    title: {en: Reheat inlet pressure, ru: Давление вторичного пара на входе}
    symbol: {en: "p'_{rh}", ru: "p'_{вт}"}
    unit: kgf/cm2
    range: [0, null]
    optional: true

  t_reheat_in:
    title: {en: Reheat inlet temperature, ru: Температура вторичного пара на входе}
    symbol: {en: "t'_{rh}", ru: "t'_{вт}"}
    unit: degC
    optional: true

  p_reheat_out:
    title: {en: Reheat outlet pressure, ru: Давление вторичного пара на выходе}
    symbol: {en: "p''_{rh}", ru: "p''_{вт}"}
    unit: kgf/cm2
    range: [0, null]
    optional: true

  t_reheat_out:
    title: {en: Reheat outlet temperature, ru: Температура вторичного пара на выходе}
    symbol: {en: "t''_{rh}", ru: "t''_{вт}"}
    unit: degC
    optional: true

steps:
  I0_gas_exit:
    section: {en: Losses and efficiency, ru: Потери и КПД}
    title: {en: Enthalpy of the theoretical products at the exit, ru: Энтальпия теоретического объёма уходящих газов}
    symbol: {en: "I^0_{gas}", ru: I^0_г}
    unit: kcal/nm3
    formula: V_RO2 * enthalpy.CO2(t_exit) + V0_N2 * enthalpy.N2(t_exit) + V0_H2O * enthalpy.H2O(t_exit)

  I_exit:
    title: {en: Exit gas enthalpy, ru: Энтальпия уходящих газов}
    symbol: {en: "I_{exit}", ru: "I_{ух}"}
    unit: kcal/nm3
    formula: I0_gas_exit + (alpha_exit - 1) * V0 * enthalpy.air(t_exit)

  I0_cold:
    title: {en: Cold air enthalpy, ru: Энтальпия холодного воздуха}
    symbol: {en: "I^0_{cold}", ru: "I^0_{хв}"}
    unit: kcal/nm3
    formula: V0 * enthalpy.air(t_cold)

  q2:
    title: {en: Loss with the exit gas, ru: Потеря с уходящими газами}
    symbol: q_2
    unit: "%"
    formula: (I_exit - alpha_exit * I0_cold) * (100 - q4) / Q_fuel
    ref: §5.1

  q_losses:
    title: {en: Sum of the losses, ru: Сумма потерь}
    symbol: Σq
    unit: "%"
    formula: q2 + q3 + q4 + q5
    ref: §5.1

  eta:
    title: {en: Gross efficiency, ru: КПД котла брутто}
    symbol: η
    unit: "%"
    formula: 100 - q_losses
    above: 0
    ref: §5.1

  phi:
    title: {en: Heat retention coefficient, ru: Коэффициент сохранения теплоты}
    symbol: φ
    formula: 1 - q5 / (eta + q5)
    ref: §5.1

  saturated:
    section: {en: Useful heat and fuel flow, ru: Полезная теплота и расход топлива}
    title: {en: The main steam is saturated, ru: Первичный пар насыщенный}
    formula: if(p_steam < 22.064 [MPa], -0.01 <= t_sat(p_steam) - t_steam <= 5, false)
    valid:
      condition: not saturated
      note:
        en: The outlet is at its boiling point or up to 5 °C below, so it is taken as dry saturated steam.
        ru: Температура на выходе равна температуре кипения или до 5 °C ниже, поэтому пар принят сухим насыщенным.

  h_steam:
    title: {en: Main steam enthalpy, ru: Энтальпия первичного пара}
    symbol: {en: "h_{steam}", ru: "i_{пп}"}
    unit: kcal/kg
    formula: if(saturated, h_vap(p_steam), h_pt(p_steam, t_steam))
    valid:
      condition: if(p_steam < 22.064 [MPa], saturated or t_steam > t_sat(p_steam), true)
      note:
        en: The outlet is below its boiling point, so it is taken as water. That is right for a hot-water boiler only.
        ru: >-
          Температура на выходе ниже температуры кипения, поэтому среда принята водой. Это верно только для
          водогрейного котла.

  h_feed:
    title: {en: Feed water enthalpy, ru: Энтальпия питательной воды}
    symbol: {en: "h_{feed}", ru: "i_{пв}"}
    unit: kcal/kg
    formula: h_pt(p_feed, t_feed)

  h_reheat_in:
    title: {en: Reheat inlet enthalpy, ru: Энтальпия вторичного пара на входе}
    symbol: {en: "h'_{rh}", ru: "i'_{вт}"}
    unit: kcal/kg
    when: D_reheat > 0
    formula: h_pt(p_reheat_in, t_reheat_in)

  h_reheat_out:
    title: {en: Reheat outlet enthalpy, ru: Энтальпия вторичного пара на выходе}
    symbol: {en: "h''_{rh}", ru: "i''_{вт}"}
    unit: kcal/kg
    when: D_reheat > 0
    formula: h_pt(p_reheat_out, t_reheat_out)

  Q_reheat:
    title: {en: Heat taken by the reheat steam, ru: Теплота промежуточного перегрева}
    symbol: {en: "Q_{rh}", ru: "Q_{вт}"}
    unit: Gcal/h
    formula: if(D_reheat > 0, D_reheat * (h_reheat_out - h_reheat_in), 0)
    range: [0, null]

  Q_useful:
    title: {en: Useful heat, ru: Полезно использованная теплота}
    symbol: {en: "Q_{useful}", ru: "Q_{ка}"}
    unit: Gcal/h
    formula: D_steam * (h_steam - h_feed) + Q_reheat
    above: 0
    ref: §5.1

  B:
    title: {en: Fuel flow, ru: Полный расход топлива}
    symbol: B
    unit: nm3/h
    formula: Q_useful / (Q_fuel * eta)
    ref: §5.1

  B_burnt:
    title: {en: Fuel burnt, ru: Расчётный расход топлива}
    symbol: {en: "B_{burnt}", ru: B_р}
    unit: nm3/h
    formula: B * (1 - q4 / 100)
    ref: §5.1

checks:
  exit_warmer:
    title: {en: The exit gas is no colder than the air, ru: Уходящие газы не холоднее воздуха}
    condition: t_exit >= t_cold
    severity: refuse
    advice:
      en: Check t_exit and t_cold.
      ru: Проверьте t_exit и t_cold.

  feed_is_water:
    title: {en: The feed is below its boiling point, ru: Питательная вода не кипит}
    condition: if(p_feed < 22.064 [MPa], t_feed < t_sat(p_feed), true)
    severity: refuse
    advice:
      en: Check t_feed, and give p_feed as the absolute pressure after the feed pump.
      ru: Проверьте t_feed; p_feed — абсолютное давление за питательным насосом.

  reheat_is_steam:
    title: {en: The reheat steam enters superheated, ru: Вторичный пар на входе перегрет}
    when: D_reheat > 0
    condition: t_sat(p_reheat_in) < t_reheat_in
    severity: refuse
    advice:
      en: Check p_reheat_in and t_reheat_in. A temperature does not tell the enthalpy of wet steam.
      ru: Проверьте p_reheat_in и t_reheat_in. Энтальпию влажного пара нельзя найти по температуре.

  heating_value:
    title: {en: The heating value agrees with the composition, ru: Теплота сгорания согласуется с составом}
    condition: abs(Q_fuel / Q_gas - 1) <= 0.05
    severity: warn
    advice:
      en: Q_fuel is the lower heating value of a cubic metre at 0 °C. Leave it out to have it computed.
      ru: Q_fuel — низшая теплота сгорания кубометра при 0 °C. Не задавайте её, и она будет вычислена.

  reheat_flows:
    title: {en: The reheater has a flow, ru: Задан расход вторичного пара}
    when: if(given(t_reheat_out), t_reheat_out > 0, false)
    condition: D_reheat > 0
    severity: warn
    advice:
      en: Reheat temperatures are given, but with no D_reheat the reheater takes no heat.
      ru: Температуры вторичного пара заданы, но без D_reheat промперегрев не учитывается.
