format: 2
spec: rankine-reheat
title: {en: An ideal reheat cycle of 100 MW, ru: Идеальный цикл с промперегревом на 100 МВт}
note:
  en: >-
    Example 8.3 of Moran and Shapiro, Fundamentals of Engineering Thermodynamics, as FOSSEE's Python textbook
    companion works it: η = 0.4, D = 236 344.68 kg/h and Q_out = 148.02 MW. The book itself was not read. Its steam
    tables are not IF97.
  ru: >-
    Пример 8.3 из книги Moran, Shapiro, Fundamentals of Engineering Thermodynamics по сборнику решений FOSSEE для
    Python: η = 0,4, D = 236 344,68 кг/ч, Q_out = 148,02 МВт. Сама книга не сверялась. Таблицы пара в ней отличаются
    от IF97.

inputs:
  p_1: 8.0 MPa
  t_1: 480 °C
  p_2: 0.7 MPa
  t_3: 440 °C
  p_4: 0.008 MPa
  N: 100 MW

expect:  # 0.1 % is what an audit allows between editions of the steam tables
  h_1: {value: 3348.4, tolerance: 0.1 rel%}
  s_1: {value: 6.6586, tolerance: 0.1 rel%}
  h_3: {value: 3353.3, tolerance: 0.1 rel%}
  s_3: {value: 7.7571, tolerance: 0.1 rel%}
  h_5: {value: 173.88, tolerance: 0.1 rel%}
  h_6: {value: 181.94, tolerance: 0.1 rel%}
  eta: 40.3  # from the companion's enthalpies; it prints only 0.4
  D: {value: 236344.68 kg/h, tolerance: 0.1 rel%}
  Q_out: {value: 148.02, tolerance: 0.1 rel%}
