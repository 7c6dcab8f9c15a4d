format: 1
id: zone-dryout
title:
  en: Wall tubes that dry out or stay unmixed
  ru: Экранные трубы при высыхании стенки и без перемешивания среды
source:
  en: Levitan and Lantsman, for dry-out; Miropolsky, for heat transfer beyond it
  ru: Левитан и Ланцман — граничное паросодержание; Миропольский — теплоотдача за ним
note:
  en: >-
    Estimates that test two assumptions of zone-metal one at a time, a wet wall and a flow mixed before each zone.
    They are for subcritical pressure, and they warn rather than fail.
  ru: >-
    Оценки для проверки двух допущений zone-metal по отдельности: стенка смочена, а среда перемешивается перед
    каждой зоной. Они верны при докритическом давлении и дают только предупреждения.
include: zone-metal
results: [margin, margin_dry, margin_dry_adopted, margin_unmixed]

repeats:
  zones:
    title:
      en: If the wall dries out, or the flow is not mixed
      ru: Если стенка высыхает или среда не перемешивается
    steps:
      x_dry:
        title: {en: Steam quality at which the wall dries out, ru: Граничное паросодержание}
        symbol: {en: "x_{dry}", ru: "x_{гр}"}
        formula: >-
          (0.39 + 1.57 * p / 100 - 2.04 * (p / 100)^2 + 0.68 * (p / 100)^3) * (mass_flux / 1000)^-0.5 * (8 /
          d_inner)^0.15
        empirical: true
        standing: substituted
        reason:
          en: >-
            The thesis does not look for dry-out. This is Levitan and Lantsman's fit as public programs give it.
            Its range, as recalled, is up to 170 kgf/cm² and 750 to 3000 kg/(m²·s); outside that it is only a
            guide.
          ru: >-
            В работе кризис теплообмена не рассмотрен. Это формула Левитана и Ланцмана в записи открытых программ.
            Её область, по памяти, — до 170 кгс/см² и от 750 до 3000 кг/(м²·с); вне её это лишь ориентир.

      dry:
        title: {en: The hottest tube is past dry-out, ru: В разверенной трубе стенка сухая}
        formula: x_max > min(x_dry, 0.99)

      density_ratio:
        title: {en: Density of water against steam, ru: Отношение плотностей воды и пара}
        symbol: (ρ'/ρ'')
        when: dry
        formula: rho_liq(p) / rho_vap(p)

      Re_dry:
        title: {en: Reynolds number of the mixture, ru: Число Рейнольдса смеси}
        symbol: Re
        when: dry
        formula: >-
          mass_flux * d_inner / if(x_max < 1, mu_vap(p), mu_ph(p, h_max)) * (x_max + (1 - x_max) / density_ratio)

      alpha_dry:
        title: {en: Heat transfer coefficient of a dry wall, ru: Коэффициент теплоотдачи сухой стенки}
        symbol: {en: "α_{dry}", ru: "α_{сух}"}
        unit: kcal/(m2*h*K)
        when: dry
        formula: >-
          0.023 * if(x_max < 1, k_vap(p), k_ph(p, h_max)) / d_inner * Re_dry^0.8 * (1 - 0.1 * ((density_ratio - 1)
          * (1 - x_max))^0.4)
        standing: substituted
        reason:
          en: >-
            Miropolsky's correlation, recalled and not checked against its source, with the Prandtl number at the
            wall taken as 1.
          ru: >-
            Формула Миропольского, записанная по памяти и не сверенная с источником; число Прандтля у стенки
            принято равным 1.

      R_dry:
        title:
          en: Resistance from the outer surface to the water
          ru: Сопротивление от наружной поверхности до среды
        symbol: {en: "R_{dry}", ru: "R_{сух}"}
        unit: m2*h*K/kcal
        formula: beta * mu * (R_metal + 1 / if(dry, min(alpha_dry, alpha2), alpha2))

      x_onset:
        title: {en: Steam quality where the zone's wall is first dry, ru: Паросодержание в начале сухого участка зоны}
        symbol: {en: "x_{on}", ru: "x_{нач}"}
        when: dry
        formula: max(min(x_dry, 0.99), x_ph(p, h_max - (1 + excess) * dh))
        note:
          en: The steam is slowest there, so the wall may be hotter than at the zone's exit.
          ru: Скорость пара там наименьшая, поэтому стенка может быть горячее, чем на выходе из зоны.

      alpha_onset:
        title: {en: Heat transfer coefficient there, ru: Коэффициент теплоотдачи там же}
        symbol: {en: "α_{on}", ru: "α_{нач}"}
        unit: kcal/(m2*h*K)
        when: dry
        formula: >-
          0.023 * k_vap(p) / d_inner * (mass_flux * d_inner / mu_vap(p) * (x_onset + (1 - x_onset) /
          density_ratio))^0.8 * (1 - 0.1 * ((density_ratio - 1) * (1 - x_onset))^0.4)
        standing: substituted
        reason:
          en: Miropolsky's correlation, as at the zone's exit.
          ru: Формула Миропольского, как и на выходе из зоны.

      R_onset:
        title: {en: Resistance there, ru: Сопротивление там же}
        symbol: {en: "R_{on}", ru: "R_{нач}"}
        unit: m2*h*K/kcal
        when: dry
        formula: beta * mu * (R_metal + 1 / min(alpha_onset, alpha2))

      t_outer_dry:
        title:
          en: Outer surface with dry-out, computed flux
          ru: Наружная поверхность с учётом высыхания, расчётное тепловосприятие
        symbol: {en: "t_{dry}", ru: "t_{сух}"}
        unit: degC
        formula: if(dry, max(t_max + q_max * R_dry, t_sat(p) + q_max * R_onset), t_outer)

      t_outer_dry_adopted:
        title:
          en: Outer surface with dry-out, adopted flux
          ru: Наружная поверхность с учётом высыхания, принятое тепловосприятие
        symbol: {en: "t_{dry.ad}", ru: "t_{сух.прин}"}
        unit: degC
        formula: if(dry, max(t_max + q_adopted * R_dry, t_sat(p) + q_adopted * R_onset), t_outer_adopted)

      t_unmixed:
        title:
          en: Temperature in the hottest tube with no mixing
          ru: Температура среды в разверенной трубе без перемешивания
        symbol: {en: "t_{un}", ru: "t_{бп}"}
        unit: degC
        formula: t_ph(p, h + excess * (h - h_walls_in))

      t_outer_unmixed:
        title:
          en: Outer surface with no mixing, computed flux
          ru: Наружная поверхность без перемешивания, расчётное тепловосприятие
        symbol: {en: "t_{out.un}", ru: "t_{ст.н.бп}"}
        unit: degC
        formula: t_outer + (t_unmixed - t_max)

    checks:
      subcritical:
        title: {en: The pressure is below critical, ru: Давление ниже критического}
        condition: p < 22.064 [MPa]
        severity: refuse
        advice:
          en: Water does not boil above the critical pressure. Use zone-metal without these estimates.
          ru: При сверхкритическом давлении вода не кипит. Используйте zone-metal без этих оценок.

steps:
  margin_dry:
    section: {en: Margins if the assumptions fail, ru: Запас при нарушении допущений}
    title:
      en: Least margin with dry-out, computed flux
      ru: Наименьший запас с учётом высыхания, расчётное тепловосприятие
    symbol: {en: "Δt_{dry}", ru: "Δt_{сух}"}
    unit: delta_degC
    formula: min(zones.limit.t_limit - zones.t_outer_dry)

  margin_dry_adopted:
    title:
      en: Least margin with dry-out, adopted flux
      ru: Наименьший запас с учётом высыхания, принятое тепловосприятие
    symbol: {en: "Δt_{dry.ad}", ru: "Δt_{сух.прин}"}
    unit: delta_degC
    formula: min(zones.limit.t_limit - zones.t_outer_dry_adopted)

  margin_unmixed:
    title: {en: Least margin with no mixing between zones, ru: Наименьший запас без перемешивания между зонами}
    symbol: {en: "Δt_{un}", ru: "Δt_{бп}"}
    unit: delta_degC
    formula: min(zones.limit.t_limit - zones.t_outer_unmixed)

checks:
  metal_dry:
    title:
      en: A dry wall is within its limit with either flux
      ru: Сухая стенка не перегрета при обоих тепловосприятиях
    condition: min(margin_dry, margin_dry_adopted) >= 0
    severity: warn
    advice:
      en: The margin rests on a wet wall or on the lower flux. Measure the metal temperature or the local flux.
      ru: >-
        Запас есть только при смоченной стенке или при меньшем тепловосприятии. Измерьте температуру металла или
        местный тепловой поток.

  metal_unmixed:
    title:
      en: The tubes are within their limit with no mixing between zones
      ru: Трубы не перегреты без перемешивания между зонами
    condition: margin_unmixed >= 0
    severity: warn
    advice:
      en: >-
        The margin rests on mixing between zones. If there are no headers there, find the true spread of heat and
        flow.
      ru: >-
        Запас есть только при перемешивании между зонами. Если коллекторов там нет, уточните тепловую и
        гидравлическую разверку.
