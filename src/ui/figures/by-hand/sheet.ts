import type { LinearProgram } from '../../../model/linear-program.ts';
import type {
  HandRule,
  RatioTest,
  TextbookStanding,
  WorkedIteration,
} from '../../../solvers/lp/by-hand/iteration.ts';
import type { TextbookForm, TextbookVariable } from '../../../solvers/lp/by-hand/textbook-form.ts';
import { formatNumber } from '../../../text/numbers.ts';
import { numeral, tex } from '../../methods/tex.ts';

type List = readonly number[];

/** The page and the LaTeX file both set these. */
export interface SheetSection {
  readonly title: string;
  /** Plain text, like the meanings: the only places for a user's names. */
  readonly words: string;
  /** In TeX that needs only amsmath. */
  readonly formulas: readonly string[];
  /** Of x₁, x₂ and so on. */
  readonly meanings?: readonly string[];
}

export function formSection(program: LinearProgram, form: TextbookForm): SheetSection {
  const { A, b, c, sign, constant } = form;
  const changes = [
    sign < 0 && 'The objective is negated, so that it is minimised.',
    constant !== 0 && `The objective’s constant, ${formatNumber(constant, 8)}, is left out.`,
    form.variables.some(({ role }) => role === 'slack' || role === 'room') &&
      'A slack turns each inequality into an equation.',
    program.columnLower.some((lower, j) => lower === program.columnUpper[j]) &&
      'A fixed variable is replaced by its value.',
  ];
  return {
    title: 'The standard form',
    words: changes.filter(Boolean).join(' ') || 'The problem is in standard form already.',
    formulas: [
      tex`\min\ c^\top x \quad \text{subject to} \quad Ax = b,\ x \ge 0`,
      tex`A = ${matrix(A, 8)},\quad b = ${column(b, 8)},\quad c = ${column(c, 8)}`,
    ],
    meanings: form.variables.map((variable) => meaningOf(program, variable)),
  };
}

export function iterationSections(
  { A }: TextbookForm,
  worked: WorkedIteration,
  rule: HandRule,
): SheetSection[] {
  const { before, wanted, theta, normal, rhs, direction, primal, dual, after } = worked;
  const { x, y, z } = before.point;
  const [zeros, none] = [x.map(() => 0), y.map(() => 0)];
  const diagonal = (j: number, entry: number): List => zeros.with(j, entry);
  const newton = [
    ...A.map((row) => [...row, ...none, ...zeros]),
    ...x.map((_, j) => [...zeros, ...A.map((row) => row[j]), ...diagonal(j, 1)]),
    ...x.map((value, j) => [...diagonal(j, z[j]), ...none, ...diagonal(j, value)]),
  ];
  const [onX, onZ] = rule.separate ? ['\\alpha_p', '\\alpha_d'] : ['\\alpha', '\\alpha'];
  const length = (symbol: string, limits: List, step: number): string =>
    tex`${symbol} = \min(1,\ ${rule.stepFactor} \cdot ${Math.min(...limits)}) = ${step}`;
  return [
    {
      title: 'The start',
      words: `Every x and z is above zero. ${feasibility(before)}`,
      formulas: [
        tex`x = ${column(x)},\quad y = ${column(y)},\quad z = ${column(z)},\quad r_p = b - Ax = ${column(before.primalResidual)},\quad r_d = c - A^\top y - z = ${column(before.dualResidual)}`,
        tex`\mu = \frac{x^\top z}{n} = \frac{${before.gap}}{${x.length}} = ${before.mu},\quad \sigma\mu = ${rule.sigma} \cdot ${before.mu} = ${rule.sigma * before.mu}`,
      ],
    },
    {
      title: 'The Newton system',
      words: 'X and Z are the diagonal matrices of x and z, and e is all ones.',
      formulas: [
        tex`\begin{pmatrix} A & 0 & 0 \\ 0 & A^\top & I \\ Z & 0 & X \end{pmatrix} ${UNKNOWNS} = \begin{pmatrix} r_p \\ r_d \\ r_c \end{pmatrix},\quad r_c = \sigma\mu e - XZe`,
        tex`${matrix(newton, 4, [x.length, x.length + y.length], [y.length, y.length + x.length])} ${UNKNOWNS} = ${column([...before.primalResidual, ...before.dualResidual, ...wanted])}`,
      ],
    },
    {
      title: 'The direction',
      words:
        'Eliminating the changes in x and z leaves the normal equations, for the change in y alone.',
      formulas: [
        tex`\Theta = XZ^{-1} = \operatorname{diag}(${theta.map((entry) => numeral(entry)).join(',\\ ')})`,
        tex`A\Theta A^\top \Delta y = r_p + A(\Theta r_d - Z^{-1} r_c)\colon\quad ${matrix(normal)} \Delta y = ${column(rhs)}`,
        tex`\Delta y = ${column(direction.y)},\quad \Delta z = r_d - A^\top \Delta y = ${column(direction.z)},\quad \Delta x = Z^{-1}(r_c - X \Delta z) = ${column(direction.x)}`,
      ],
    },
    {
      title: 'The ratio test',
      words:
        'Each entry that falls would reach zero at its ratio. The step stops short of the least, and is at most 1.',
      formulas: [
        ratioTest('x', x, direction.x, primal),
        ratioTest('z', z, direction.z, dual),
        ...(rule.separate
          ? [length(onX, [primal.limit], primal.step), length(onZ, [dual.limit], dual.step)]
          : [length(onX, [primal.limit, dual.limit], primal.step)]),
      ],
    },
    {
      title: 'The new point',
      words: feasibility(after),
      formulas: [
        tex`x^+ = x + ${onX}\,\Delta x = ${column(after.point.x)},\quad y^+ = y + ${onZ}\,\Delta y = ${column(after.point.y)},\quad z^+ = z + ${onZ}\,\Delta z = ${column(after.point.z)}`,
        tex`\mu^+ = \frac{${after.gap}}{${x.length}} = ${after.mu},\quad c^\top x\colon\ ${before.objective} \to ${after.objective}`,
      ],
    },
  ];
}

const UNKNOWNS = tex`\begin{pmatrix} \Delta x \\ \Delta y \\ \Delta z \end{pmatrix}`;

function feasibility({ primalResidual, dualResidual }: TextbookStanding): string {
  const state = (residual: List): string =>
    residual.every((entry) => entry === 0) ? 'feasible' : 'infeasible';
  return `The point is primal ${state(primalResidual)} and dual ${state(dualResidual)}.`;
}

function ratioTest(
  name: string,
  values: List,
  changes: List,
  { ratios, limit }: RatioTest,
): string {
  const head = tex`\min_{\Delta ${name}_j < 0} \frac{${name}_j}{-\Delta ${name}_j}`;
  if (ratios.length === 0) return tex`${head} = \infty \quad \text{(no entry falls)}`;
  const list = ratios
    .map(({ index }) => tex`\frac{${values[index]}}{${-changes[index]}}`)
    .join(',\\ ');
  const blocking = ratios.find(({ ratio }) => ratio === limit)?.index ?? 0;
  return tex`${head} = \min\left(${list}\right) = ${limit} \quad (j = ${blocking + 1})`;
}

function meaningOf(
  program: LinearProgram,
  { role, index, sign, origin }: TextbookVariable,
): string {
  const name = role === 'slack' ? program.rowNames[index] : program.columnNames[index];
  if (role === 'slack') return `the ${sign < 0 ? 'slack' : 'surplus'} of ${name}`;
  if (role !== 'value' && role !== 'room') return `the ${role} part of ${name}`;
  if (sign < 0) return `${formatNumber(origin, 8)} − ${name}`;
  return origin === 0
    ? name
    : `${name} ${origin > 0 ? '−' : '+'} ${formatNumber(Math.abs(origin), 8)}`;
}

function column(list: List, digits = 4): string {
  return matrix(
    list.map((entry) => [entry]),
    digits,
  );
}

/** With a rule before each of these columns and rows. */
function matrix(
  rows: readonly List[],
  digits = 4,
  columnRules: List = [],
  rowRules: List = [],
): string {
  const layout = rows[0].map((_, j) => (columnRules.includes(j) ? '|r' : 'r')).join('');
  const lines = rows.map(
    (row, i) =>
      (rowRules.includes(i) ? '\\hline ' : '') +
      row.map((entry) => numeral(entry, digits)).join(' & '),
  );
  return tex`\left(\begin{array}{${layout}} ${lines.join(' \\\\ ')} \end{array}\right)`;
}
