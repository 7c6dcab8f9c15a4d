spec:
  inputs:
    a: {default: 2}
    l: {unit: mm, default: 500}
examples:
  - {solve: x^2 == a, bracket: [0, 10], gives: 1.4142135623730951}
  - {solve: x^2 == a, bracket: [10, 0], gives: 1.4142135623730951}
  - {solve: x^2 == a, guess: -1, gives: -1.4142135623730951}
  - {solve: x^2 - a == 0, bracket: [0, a], gives: 1.4142135623730951}
  - {solve: x^3 == 0, bracket: [-1, a], gives: 0}
  - {solve: x == a, bracket: [0, 2], gives: 2}
  - {solve: x^2 == l^2 * 4, unit: m, bracket: [l, 10], gives: 1}
  - {solve: x == 2 * l, unit: m, bracket: ["0,5 mm", 2000 mm], gives: 1}
  - {solve: ln(x) == a, bracket: [0, 1000000], gives: 7.38905609893065}
  - {solve: sqrt(a - x) == 0.05, bracket: [0, 100], gives: 1.9975}
  - {solve: y == 9, bracket: [0, 9], steps: {y: {formula: (x + a)^2}}, gives: 1}
  - {solve: x + y == 6, bracket: [0, 9], steps: {y: {solve: y^2 == x, bracket: [0, 9]}}, gives: 4}
  - {solve: (x - 1) * (x - a) * (x - 3.3) == 0, bracket: [0, 5], root: highest, gives: 3.3, warns: several roots}
  - {solve: (x - 1) * (x - a) * (x - 3.3) == 0, bracket: [0, 5], root: lowest, gives: 1, warns: several roots}
  - {solve: x^2 == a, bracket: [0, 5], when: a < 0, gives: null}
  - {solve: x^2 == a, bracket: [-5, 5], refused: has 2 roots, status: 3}
  - {solve: x^2 == -a, bracket: [0, 3], refused: residual at those ends is 2 and 11, status: 3}
  - {solve: 1 / (x - a) == 0, bracket: [0, 5], refused: the equation of x, status: 3}
  - {solve: "if(x < a, -1, 1) == 0", bracket: [0, 5], refused: by a jump, status: 3}
  - {solve: sqrt(-a) == x, bracket: [0, 5], refused: sqrt(-a) is undefined, status: 3}
  - {solve: y == 1, bracket: [0, 5], steps: {y: {formula: x + ln(-a)}}, refused: y cannot be computed, status: 3}
  - {solve: x^2 == -a, guess: 1, refused: residual, status: 3}
  - {solve: a == 2, bracket: [0, 5], refused: does not depend on x}
  - {solve: x - a, bracket: [0, 5], refused: left == right}
  - {solve: x == a, refused: nowhere to look}
  - {solve: x == a, bracket: [0, 2 * x], refused: depends on x itself}
  # Loops
  - {formula: cos(x), guess: 1, gives: 0.7390851332151607}
  - {formula: y * 1e12, steps: {y: {formula: 1e-12 * cos(y * 1e12), guess: 0}}, gives: 0.7390851332151607}
  - {formula: 9 - a * y, guess: 0, steps: {y: {formula: x}}, gives: 3}
  - {formula: 0.9999 * x + 1, guess: 1, gives: 10000}
  - {formula: 0.5 * sin(x), guess: 1, gives: 0}
  - {formula: sqrt(y + a), guess: 100000, steps: {y: {formula: x}}, gives: 2}
  - {formula: (y + 1) / 2, guess: 0, steps: {y: {formula: x / 3 + 5, guess: 0}}, gives: 3.6}
  - {formula: y / 2, guess: 0, steps: {y: {formula: z + x}, z: {formula: y / 4 + 1}}, gives: 2}
  - {formula: y + a, guess: 1, steps: {y: {solve: y^2 == x, bracket: [0, 99]}}, gives: 4}
  - {formula: y + 1, steps: {y: {formula: z}, z: {formula: x}}, refused: y → z → x → y}
  - {formula: x + 1, guess: 0, refused: residual -1, status: 3}
  - {formula: x + 1 / x, guess: 1, refused: does not converge, status: 3}
  - {formula: x^2 + a, guess: 1, refused: does not converge, status: 3}
  - {formula: y, guess: 1, steps: {y: {formula: x}}, refused: does not converge, status: 3}
  - {formula: ln(x - 5), guess: 1, refused: at the first guess for x, status: 3}
