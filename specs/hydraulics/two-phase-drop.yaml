format: 1
id: two-phase-drop
title: {en: Pressure drop of a steam-water mixture, ru: Перепад давлений при движении пароводяной смеси}
source:
  en: E. Yu. Pavlyuk, lecture “Hydraulic calculation of a boiler”
  ru: Е. Ю. Павлюк, лекция «Гидравлический расчет котла»
include: [saturated-water, mixture-section]
results: [dp, dp_friction, dp_local, dp_accel, dp_gravity, phi]

checks:
  drop_small:
    title: {en: The drop is under a tenth of the pressure, ru: Перепад меньше десятой доли давления}
    condition: abs(dp) <= 0.1 * p
    severity: warn
    advice:
      en: Properties are taken at one pressure; split the element into parts.
      ru: Свойства взяты при одном давлении; разбейте элемент на участки.
