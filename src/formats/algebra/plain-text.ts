import { InputError } from '../../model/input-error.ts';
import { excerpt } from '../reading.ts';
import { isLatex, SOFT_BREAK, withoutLatex } from './latex.ts';

/** Those of lp_solve and C, LINDO, LaTeX and Python. "20%" and "row #2" start none. */
const COMMENT = String.raw`/\*[^]*?(?:\*/|$(?![^]))|(?://|!(?!=)|(?<![\d\\] ?)%|(?<=\d )%(?= ?[a-z]+ [a-z ,.]+$)|^ *#|(?<= )#(?!\d)).*`;
const LATEX_COMMENT = new RegExp(String.raw`(?<!\\)%.*|^ *#.*`, 'gm');
const TEXT_COMMENT = new RegExp(String.raw`${COMMENT}|\\.*`, 'gm');

/** Text copied from a PDF has "x 1" for x₁. */
const LOOSE_INDEX =
  /(?<![\p{L}_]|[sS][lLuU][bB] {1,2})(\p{L}) (\d{1,2})(?= {0,2}(?:[-+<>=,;]|$))/gmu;
/** No model has one, and the patterns of this reader would be slow on it. */
const ENDLESS_RUN = /(.{1,3}?)\1{1000}/s;
const SUPERSCRIPTS = /⁻?[⁰¹²³⁴-⁹]+/g;

/** Each spelling that word processors and slides have for a sign, and ours. */
const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/[\u200b-\u200d\u2061-\u2064\ufeff\u00ad█■〖〗]|\*\*(?!\d)|`/g, ''],
  [/[−–—‐‑‒\uf02d]/g, '-'],
  [/[≤≦⩽\uf0a3]|=<|< =|&lt;=?/g, '<='],
  [/[≥≧⩾\uf0b3]|=>|> =|&gt;=?/g, '>='],
  [/==|:=|\uf03d/g, '='],
  [/\uf02b/g, '+'],
  [/!=|<>/g, '≠'],
  [/-{1,3}>|⟶|⇒/g, '→'],
  [/^ *[•◦▪▫●○‣·➢►\uf0a7\uf0b7*] /gm, ' '],
  [/[×·⋅∙∗]/g, '*'],
  [/[÷∕]/g, '/'],
  [/\*\*/g, '^'],
  [/[′’]/g, "'"],
  [/\^(?:\+|\{\+\})/g, '⁺'],
  [/\^(?:-(?!\d)|\{-\})/g, '⁻'],
  [/_(?:\{ ?([\p{L}\p{N}, ]{1,40}?) ?\}|\(([\p{L}\p{N}, ]{1,40})\))/gu, '_{$1$2}'],
];

/**
 * The text without comments, LaTeX and typography, line for line. It has one spelling for each
 * sign, and `onComment` gets the words of each comment.
 */
export function plainText(
  source: string,
  onComment: (comment: string, line: number) => void = () => {},
): string {
  const text = source.replace(/\r\n?/g, '\n').replace(/[\v\u2028\u2029\x85]/g, SOFT_BREAK);
  const run = ENDLESS_RUN.exec(text);
  if (run) {
    const line = text.slice(0, run.index).split('\n').length;
    throw new InputError(`${excerpt(run[1])} is repeated too often for this to be algebra.`, line);
  }
  const latex = isLatex(text.replace(/^# @.*/gm, ''));
  let [line, counted] = [1, 0];
  const code = text.replace(latex ? LATEX_COMMENT : TEXT_COMMENT, (comment, at: number) => {
    for (; counted < at; counted++) if (text[counted] === '\n') line++;
    if (comment.startsWith('/*') && !comment.endsWith('*/'))
      throw new InputError('This comment is opened with /* and never closed.', line);
    onComment(comment.replace(/^ *(\/[/*]|.)/, ''), line);
    return comment.replace(/[^\n]+/g, ' ');
  });
  const typed = (latex ? withoutLatex(code) : code)
    .replace(/\t|[^\P{Cc}\n\f]/gu, '  ')
    .replace(SUPERSCRIPTS, (power) => `^${power.normalize('NFKC')}`)
    .replace(/(\d)([¼-¾⅐-⅞])/g, '$1 $2')
    .replace(/[^⁺⁻]+/g, (run) => run.normalize('NFKC'));
  const plain = SPELLINGS.reduce((all, [spelling, ours]) => all.replace(spelling, ours), typed)
    .replace(/_\{([^{}]{1,40})\}/g, (_, index: string) => `_${index.replace(/[, ]+/g, '_')}`)
    .replace(/ {3,}/g, '  ')
    .replace(/ ?([∈∀]) {1,2}/g, ' $1 ')
    .replace(/ {2}∈/g, ' ∈');
  return (plain.match(LOOSE_INDEX)?.length ?? 0) > 2 ? plain.replace(LOOSE_INDEX, '$1$2') : plain;
}
