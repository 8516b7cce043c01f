/**
 * One program in many hands: maximise 3x + 2y with x + y ≤ 4, x + 3y ≤ 9 and x ≤ 3, which gives 11
 * at (3, 1). A slash between blanks is a line end.
 */
const tex = String.raw;

export const STYLES: Record<string, string> = {
  plain: 'max 3x + 2y / x + y <= 4 / x + 3y <= 9 / x <= 3',
  'one line with commas': 'max 3x+2y, x+y<=4, x+3y<=9, x<=3, x,y>=0',
  'no blanks at all': 'max 3x+2y s.t. x+y<=4,2x+6y<=18,x<=3,x>=0,y>=0',
  'a sentence': 'Maximize Z = 3x + 2y, subject to x + y ≤ 4, x + 3y ≤ 9, and x ≤ 3, with x, y ≥ 0.',
  'copied from a PDF': 'max 3x1 + 2x2 s.t. x1 + x2 ≤ 4 2x1 + 6x2 ≤ 18 x1 ≤ 3 x1, x2 ≥ 0',
  'subscripts copied from a PDF': 'max 3x 1 + 2x 2 / s/t x 1 + x 2 ≤ 4 / x 1 + 3x 2 ≤ 9 / x 1 ≤ 3',
  'the answer below': 'max 3x + 2y / x + y <= 4 / x + 3y <= 9 / x <= 3 / Answer: x = 3, y = 1',
  'constraints first': 'Given x + y <= 4, x + 3y <= 9 and x <= 3 / maximise 3x + 2y',
  'a title and definitions':
    'Example 2.1: The joinery / Let x = number of tables made per week / y = number of chairs / Objective function: / Maximize P = 3x + 2y / Constraints: / x + y ≤ 4 / x + 3y ≤ 9 / x ≤ 3 / Non-negativity: x, y ≥ 0',
  'a title that maximises':
    'Maximising profit / max z = 3x + 2y / s.t. x + y <= 4 / x + 3y <= 9 / x <= 3',
  'the name on one line and the sum on the next':
    'Maximise the total profit / P = 3x + 2y / subject to the constraints / x + y ≤ 4 / x + 3y ≤ 9 / x ≤ 3',
  'the sense alone': 'Maximize / z = 3x + 2y / Subject to: / x + y ≤ 4 / x + 3y ≤ 9 / x ≤ 3',
  'a label and a name': 'Objective: Max. Z = 3X + 2Y / S.T. X + Y ≤ 4 / X + 3Y ≤ 9 / X ≤ 3',
  'a word before the sum': 'maximize profit 3x + 2y / such that x + y <= 4; x + 3y <= 9; x <= 3',
  'a function': '(P) max f(x, y) = 3x + 2y / s. t. x + y ≤ 4 / x + 3y ≤ 9 / 0 ≤ x ≤ 3',
  'an arrow': 'F = 3x1 + 2x2 → max / x1 + x2 ≤ 4 / x1 + 3x2 ≤ 9 / x1 ≤ 3 / xj ≥ 0, j = 1, 2',
  'a subscripted name': 'Zmax = 3x + 2y / x + y ≤ 4 / x + 3y ≤ 9 / x ≤ 3',
  'the name last': 'max 3x + 2y = z / x + y ≤ 4 / x + 3y ≤ 9 / x ≤ 3',
  'remarks in brackets':
    'Max 3T + 2C (profit) / s.t. / T + C ≤ 4 (carpentry hours) / T + 3C ≤ 9 (wood, in m²) / T ≤ 3 (demand for T) / T, C ≥ 0 (non-negativity)',
  'remarks after tabs':
    'Max\t3S + 2D / s.t.\t1S + 1D ≤ 4\tCutting and dyeing / \t1S + 3D ≤ 9\tSewing / \t1S ≤ 3\tFinishing / \tS, D ≥ 0',
  units: 'max $3 x + $2 y / x + y <= 4 hours / x + 3y <= 9 kg / x <= 3 units per day',
  'numbers in front': 'max 3x + 2y / 1. x + y <= 4 / 2. x + 3y <= 9 / 3. x <= 3',
  'letters in front': 'max 3x + 2y / (a) x + y <= 4 / (b) x + 3y <= 9 / (iii) x <= 3',
  'brackets in front': 'max 3x + 2y / 1) x + y <= 4 / 2) -x - 3y >= -9 / 3) x <= 3',
  'leaders to the numbers':
    'Max Z = 3x + 2y ... (1) / x + y ≤ 4 ……(2) / x + 3y ≤ 9 ---- (3) / x ≤ 3 [demand]',
  bullets: '• Maximize 3x + 2y / • Subject to: / ◦ x + y ≦ 4 / ◦ x + 3y ⩽ 9 / ◦ 3 ≥ x',
  'labels that start like an objective':
    'max 3x + 2y / Max labour: x + y <= 4 / Maximum wood: x + 3y <= 9 / Minimum slack: 3 - x >= 0',
  "Word's equations": 'max⁡ 𝑧=3𝑥_1+2𝑥_2\v𝑥_1+𝑥_2≤4\v𝑥_1+3𝑥_2≤9\v𝑥_1≤3\v𝑥_1,𝑥_2≥0',
  "the Symbol font's signs":
    'Max 3x \uf02b 2y / x + y \uf0a3 4 / x + 3y \uf0a3 9 / \uf02dx \uf0b3 –3',
  'mixed subscripts': 'max 3x₁ + 2x_2 / x1 + x_{2} ≤ 4 / x_1 + 3x₂ ≤ 9 / x₁ ≤ 3 / x₁, …, x₂ ≥ 0',
  'a vector of signs': 'max 3x1 + 2x2 / x1 + x2 ≤ 4 / x1 + 3x2 ≤ 9 / x1 ≤ 3 / x ≥ 0',
  'for all': 'max 3x11 + 2x12 / x11 + x12 ≤ 4 / x11 + 3x12 ≤ 9 / x11 ≤ 3 / xij ≥ 0 for all i and j',
  'all variables': 'max 3a + 2b / a + b ≤ 4 / a + 3b ≤ 9 / a ≤ 3 / all variables ≥ 0',
  'signs in words': 'max 3a + 2b / a + b ≤ 4 / a + 3b ≤ 9 / a ≤ 3 / where a and b are non-negative',
  'signs as a set': 'max 3x + 2y / x + y ≤ 4 / x + 3y ≤ 9 / x ∈ [0, 3] / y ∈ ℝ₊',
  integers: 'max 3x + 2y / x + y ≤ 4 / x + 3y ≤ 9 / x ≤ 3 / x, y ≥ 0 and integer',
  'constraints side by side': 'max 3x + 2y / x + y ≤ 4    x + 3y ≤ 9 / x ≤ 3    x ≥ 0 y ≥ 0',
  'wrapped lines': 'max 3x / + 2y / s.t. x + / y <= 4 / -x / - 3y / >= -9 / x <= 5 / - 2',
  products: 'max 3*x + 2·y / 2(x + y) <= 2*4 / (x + 3y)/3 <= 3 / x × 2 <= 6',
  fractions: 'max (6/2)x + 2y / ¼x + ¼y ≤ 1 / x/3 + y ≤ 3 / 1½x ≤ 4 1/2',
  percentages: 'max 3x + 2y / 25%(x + y) <= 1 / 10% x + 30% y <= 0.9 / x <= 3 % a comment',
  'decimal commas': 'max 3x + 2y / 0,5x + 0,5y ≤ 2 / 0,5x + 1,5y ≤ 4,5 / x ≤ 3',
  thousands: 'max 3x + 2y / 1,000x + 1,000y ≤ 4,000 / 1 000 x + 3 000 y ≤ 9 000 / 1e6x ≤ 3 million',
  'a variable named e': 'max 3e+2f / 1e+1f <= 4 / e + 3f <= 9 / e <= 3',
  'names with indices':
    'max 3 x[1,2] + 2 ship(a,b) / x[1,2] + ship(a,b) <= 4 / x[1,2] + 3 ship(a,b) <= 9 / x[1,2] <= 3',
  'names in other alphabets':
    'maximiser 3 café + 2 λ / s.c. café + λ ≤ 4 / café + 3λ ≤ 9 / café ≤ 3',
  'the objective in a constraint': 'max Z = 3x + 2y / Z <= 11 / x + y <= 4 / x + 3y <= 9 / x <= 3',
  'a slide that ends in End':
    'Maximize / z = 3x + 2y / Subject To / x <= 4 - y / x + 3y <= 9 / x <= 3 / x, y >= 0 / End',
  'LaTeX array': tex`$$\begin{array}{lrcrcl} / \text{maximize} & 3x_1 & + & 2x_2 \\ / \text{subject to} & x_1 & + & x_2 & \leq & 4 \\[2pt] / & x_1 & + & 3x_2 & \leq & 9 \\ % wood / & x_1 & & & \leq & 3 \\ / & & & x_1, x_2 & \geq & 0 / \end{array}$$`,
  'LaTeX on one line': tex`\max_{x,y}\ 3x+2y \quad \text{s.t.}\quad x+y\le 4,\; x+3y\le 9,\; x\le 3,\quad x,y\ge0`,
  'LaTeX align': tex`\begin{align*} / \text{Maximize } z &= 3x_{1} + 2x_{2} \label{eq:z}\\ / \mathrm{s.t.}\quad \tfrac12 x_1 + \dfrac{x_2}{2} &\leqslant 2 \tag{labour}\\ / 2\left(x_1 + 3 \cdot x_2\right) &\le 18 && \text{(wood)} \nonumber\\ / x_1 &\le 3 \\ / x_j &\ge 0 \quad \forall j \in \{1,2\} / \end{align*}`,
  'LaTeX cases': tex`\[ \underset{x}{\operatorname{maximize}} \; 3\alpha + 2\beta \quad \text{subject to} \begin{cases} \alpha + \beta \le 4 \\ \alpha + 3\beta \le 9 \\ \alpha \le 3 \end{cases} \]`,
  'LaTeX in prose': tex`Maximize $P = 3x + 2y$ subject to $x + y \le 4$, $x + 3y \le 9$ and $x \le 3$.`,
  Markdown:
    '## The joinery / **Maximize** `3x + 2y` / **subject to** / * x + y <= 4 / * x + 3y <= 9 / * x <= 3',
  lp_solve:
    '/* The / joinery */ / max: 3x +2y; // profit / c1: x + y <= 4; / c2: 9 >= x / + 3 y; / 2 x <= 6; / int x, / y;',
  "lp_solve's second side":
    'max: 3 x 2 y; / a: x + y >= 1; / a: <= 4; / -9 <= -x - 3y <= 0; / x =< 3;',
  LINDO:
    '! The joinery / MAX 3 X + 2 Y / SUBJECT TO / 2) X + Y < 4 / WOOD) - x - 3 y > - 9 / END / SUB X 3 / GIN 2 / TITLE Joinery',
  'LINDO on one line': 'MAX 3 STD + 2 DLX ST STD + DLX < 4 STD + 3 DLX < 9 STD < 3 / END',
};
