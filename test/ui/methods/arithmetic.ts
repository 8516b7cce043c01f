/** Reads a formula as a student with a calculator would, sharing nothing with the code that wrote it. */

const RELATION = /(=|<|>|\\le\b)/;

/** The value of a piece of TeX that holds only numbers; undefined if it has symbols. */
export function calculate(tex: string): number | undefined {
  let text = tex
    .replace(/\\as[A-Z][a-z]+|\\left|\\right|\{,\}|\\[ ,]/g, '')
    .replace(/\{(-?[\d.]+)\{\\times\}10\^\{(-?\d+)\}\}/g, '($1e$2)')
    .replaceAll('\\infty', '(1/0)')
    .replaceAll('\\cdot', '*')
    .replaceAll('{', '(')
    .replaceAll('}', ')');
  text = text.replace(/\\dfrac(\(+[^()]*\)+)(\(+[^()]*\)+)/g, '($1/$2)').replaceAll('^', '**');
  if (!/^([\d\s.,()*/+|-]|(?<=\d)e|\\min)+$/.test(text) || !/\d/.test(text)) return undefined;
  text = text.replaceAll('\\min', 'Math.min').replace(/\|(.*)\|/, 'Math.abs($1)');
  return new Function(`return ${text}`)();
}

/** Every relation in the formula that has numbers on both sides. */
export function claimsOf(formula: string) {
  return formula.split(/,?\\quad/).flatMap((clause) => {
    const pieces = clause.split(RELATION);
    return pieces.flatMap((relation, k) => {
      if (k % 2 === 0) return [];
      const [left, right] = [pieces[k - 1], pieces[k + 1]].map(calculate);
      return left === undefined || right === undefined ? [] : [{ left, relation, right }];
    });
  });
}

/** Equality allows for the rounding of what is shown: three digits at worst, and then cubed. */
export function holds({ left, relation, right }: ReturnType<typeof claimsOf>[number]) {
  if (relation === '=') return Math.abs(left - right) <= 0.04 * Math.abs(right);
  if (relation === '>') return left > right;
  return relation === '<' ? left < right : left <= right;
}
