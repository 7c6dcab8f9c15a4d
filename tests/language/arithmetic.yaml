spec:
  inputs:
    a: {default: 7}
    b: {default: 3}
    c: {default: 2}
    m: {default: -1}
    z: {default: 0}
    fuel: {options: [gas, oil, "NO"], default: gas}
    lit: {type: boolean, default: true}
    spare: {optional: true, note: Read it off chart 2.}
    twice: {otherwise: 2 * a}
    S: {default: 1}
    N: {default: 2}
    Q: {default: 3}
    I: {default: 4}
    E: {default: 5}
    O: {default: 6}
    lambda: {default: 7}
    beta: {default: 8}
    gamma: {default: 9}
    ϑ: {default: 130}
    θ: {default: 20}
    расход: {default: 11}
examples:
  - {formula: -2^2, gives: -4}
  - {formula: (-2)^2, gives: 4}
  - {formula: 2^3^2, gives: 512}
  - {formula: 2**-1, gives: 0.5}
  - {formula: a - (b - c), gives: 6}
  - {formula: a - b - c, gives: 2}
  - {formula: a / (b * c) * 6, gives: 7}
  - {formula: a / c / c, gives: 1.75}
  - {formula: a * -b, gives: -21}
  - {formula: a − b × c, gives: 1}
  - {formula: m^2, gives: 1}
  - {formula: 010 + 1e2, gives: 110}
  - {formula: S + N + Q + I + E + O + lambda + beta + gamma, gives: 45}
  - {formula: ϑ - θ, gives: 110}
  - {formula: 2 * расход, gives: 22}
  - {formula: lg(1000) + ln(exp(2)) + sqrt(16) + abs(m), gives: 10}
  - {formula: sin(pi / 6) + cos(0) + tan(pi / 4), gives: 2.5}
  - {formula: "max(a, b, 10) - min(a; b)", gives: 7}
  - {formula: round(2.5) + floor(2.7) + ceil(2.1) + round(-0.5), gives: 7}
  - {formula: "if(m > 0, ln(m), 0)", gives: 0}
  - {formula: "if(z == 0, 5, 1 / z)", gives: 5}
  - {formula: m > 0 and ln(m) > 1, gives: false}
  - {formula: m < 0 or ln(m) > 1, gives: true}
  - {formula: not a < b and lit, gives: true}
  - {formula: c < b < a, gives: true}
  - {formula: c < a < b, gives: false}
  - {formula: 0.1 + 0.2 <= 0.3, gives: true}
  - {formula: 1.000000000001 > 1, gives: true}
  - {formula: 'if(fuel == "gas", "light", "heavy")', gives: light}
  - {formula: fuel != "NO", gives: true}
  - {formula: "if(given(spare), spare, 4)", gives: 4}
  - {formula: twice + 1, gives: 15}
  - {formula: given(twice), refused: always has a value}
  - {formula: spare * 2, when: given(spare), gives: null}
  - {formula: a, valid: a < 5, gives: 7, warns: range of validity}
  - {formula: spare * 2, refused: Read it off chart 2}
  - {formula: y + 1, steps: {y: {formula: a, when: a < 0}}, refused: not computed in this case, status: 3}
  - {formula: a * 2, range: [0, 10], refused: x = 14 is outside its range, status: 3}
  - {formula: sqrt(m), refused: "sqrt(m) is undefined, as its argument is -1", status: 3}
  - {formula: a / z, refused: "divides by zero, where a = 7, z = 0", status: 3}
  - {formula: z / z, refused: divides by zero, status: 3}
  - {formula: (-8)^0.8, refused: raises -8 to the power 0.8, status: 3}
  - {formula: ln(z), refused: undefined, status: 3}
  - {formula: 9^9^9^9, refused: too large, status: 3}
  - {formula: exp(1000), refused: too large, status: 3}
  # An undefined piece must not vanish in the arithmetic around it.
  - {formula: 1 / (1 / z), refused: divides by zero, status: 3}
  - {formula: exp(-1 / z), refused: divides by zero, status: 3}
  - {formula: "min(1 / z, 5)", refused: divides by zero, status: 3}
  - {formula: sqrt(m)^0, refused: undefined, status: 3}
  - {formula: sqrt(m)^2, refused: undefined, status: 3}
  - {formula: 0 * sqrt(m), refused: undefined, status: 3}
  - {formula: "if(sqrt(m) > 0, 1, 2)", refused: undefined, status: 3}
  - {formula: "if(1 / z > 0, 1, 2)", refused: divides by zero, status: 3}
  - {formula: "0,5 * a", refused: decimal comma}
  - {formula: "max(0,5, a)", refused: decimal comma}
  - {formula: "if(a>0,1,2)", gives: 1}
  - {formula: "if(a > 0, 1,2)", refused: decimal comma}
  - {formula: "if(a>0,5,1,2)", refused: decimal comma}
  - {formula: "(a + 0,5)", refused: decimal comma}
  - {formula: 2 a, refused: Put an operator}
  - {formula: a (b + c), refused: To multiply}
  - {formula: (a + b, refused: not closed}
  - {formula: a², refused: raised digit}
  - {formula: log(a), refused: ln (natural) or lg (decimal)}
  - {formula: "sqrt(a, b)", refused: "takes 1 argument, not 2"}
  - {formula: cos(π), gives: -1}
  - {formula: e^a, refused: write exp(x)}
  - {formula: fuel == oil, refused: put it in quotes}
  - {formula: a > 10 000, refused: without spaces}
  - {formula: "2 * [a + b]", refused: group with ( )}
  - {formula: gama, refused: Did you mean "gamma"}
  - {formula: fuel == "gaz", refused: Did you mean "gas"}
  - {formula: fuel + 1, refused: is a text}
  - {formula: "if(a, 1, 2)", refused: a condition is needed}
  - {formula: __import__("os").getcwd(), refused: cannot stand in a formula}
  - {formula: a.__class__, refused: has no part}
  - {formula: "[i for i in a]", refused: unexpected}
