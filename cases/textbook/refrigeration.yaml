format: 2
spec: refrigeration
title: {en: An ideal refrigerator on R134a, ru: Идеальная холодильная машина на R134a}
note:
  en: >-
    Example 11-1 of Çengel and Boles, Thermodynamics: An Engineering Approach, 5th edition, as FOSSEE's Python
    textbook companion works it: 7.18, 1.81 and 9 kW, and a COP of 3.97. The book itself was not read. Its enthalpies
    are counted from another zero than here.
  ru: >-
    Пример 11-1 из книги Çengel, Boles, Thermodynamics: An Engineering Approach, 5-е изд., по сборнику решений FOSSEE
    для Python: 7,18, 1,81 и 9 кВт, холодильный коэффициент 3,97. Сама книга не сверялась. Энтальпии в ней имеют
    другое начало отсчёта.

inputs:
  fluid: R134a
  p_1: 0.14 MPa
  p_2: 0.8 MPa
  G: 0.05 kg/s

expect:
  Q_cold: 7.18
  N: 1.81
  Q_hot: 9.0
  COP: 3.97
