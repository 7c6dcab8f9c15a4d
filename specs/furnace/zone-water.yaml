format: 1
id: zone-water
title: {en: "The water in furnace walls, zone by zone", ru: Среда в экранах топки по зонам}
source:
  en: Thesis on the ПК-47 boiler on sliding pressure, §5.1
  ru: Дипломная работа о котле ПК-47 на скользящем давлении, §5.1
standing: printed
results: [h_walls_out, zones.t]

inputs:
  D_steam:
    title: {en: Flow through the walls, ru: Расход среды}
    symbol: {en: D, ru: "D_{пп}"}
    unit: t/h
    above: 0

  h_walls_in:
    title: {en: Enthalpy entering the walls, ru: Энтальпия среды на входе в экраны}
    symbol: {en: "h_{in}", ru: "i_{вх}"}
    unit: kcal/kg

repeats:
  zones:
    title: {en: "The water, zone by zone", ru: Среда по зонам}
    columns: [h, t, x]
    inputs:
      F:
        title: {en: Wall area, ru: Поверхность стен}
        symbol: {en: F, ru: "F_{ст}"}
        unit: m2
        above: 0

      q:
        title: {en: Mean heat flux on the walls, ru: Средняя тепловая нагрузка стен}
        symbol: {en: q, ru: q_л}
        unit: kcal/(m2*h)
        range: [0, null]

      p:
        title: {en: Pressure at the zone's exit, ru: Давление среды на выходе из зоны}
        unit: kgf/cm2
        above: 0

    steps:
      dh:
        title: {en: Rise of enthalpy, ru: Приращение энтальпии}
        symbol: {en: Δh, ru: Δi}
        unit: kcal/kg
        formula: q * F / D_steam
        ref: §5.1

      h:
        title: {en: Enthalpy at the zone's exit, ru: Энтальпия на выходе из зоны}
        symbol: {en: h, ru: i}
        unit: kcal/kg
        formula: prev(h, h_walls_in) + dh

      t:
        title: {en: Temperature of the water, ru: Температура среды}
        unit: degC
        formula: t_ph(p, h)

      x:
        title: {en: Steam quality, ru: Массовое паросодержание}
        when: p < 22.064 [MPa]
        formula: x_ph(p, h)
        ref: §5.3

steps:
  h_walls_out:
    section: {en: The water leaving the walls, ru: Среда на выходе из экранов}
    title: {en: Enthalpy leaving the walls, ru: Энтальпия среды на выходе из экранов}
    symbol: {en: "h_{out}", ru: "i_{вых}"}
    unit: kcal/kg
    formula: last(zones.h)
