import { InputError } from '../../model/input-error.ts';
import type { Format } from '../format.ts';
import { readLpOrAlgebra } from './choose.ts';
import { isLatex } from './latex.ts';
import { objectiveStart } from './objective.ts';
import { plainText } from './plain-text.ts';
import { lacksSense } from './words.ts';
import { writeAlgebra } from './write.ts';

const SAMPLE = 100_000;
const SUM = /[\p{L}\d] ?[-+] ?[\d.]+ ?\p{L}|\p{L}\d{0,9} ?\+ ?\p{L}/u;
const COMPARISON = /[\p{L}\d)\]'⁺⁻]\s{0,2}[<>=]=?\s{0,2}[-+\p{Sc}.\p{L}\d(]/u;
/** An objective and its constraints with nothing between them, which the reader can explain. */
const ONE_LINE = /^\s*(?:max|min)\w* [^,;\n]{0,200}\+[^\n]{0,200}[<>]=/i;

export const algebra: Format = {
  label: 'Algebra',
  listedAs: 'algebra (also lp_solve, LINDO and LaTeX)',
  extensions: ['txt'],
  resembles,
  read: readLpOrAlgebra,
  writers: { lp: writeAlgebra },
  syntax: {
    commentSign: '#',
    comment:
      /^(.*?)(?:(?<!\S)#(?!\d)|\/\/|\/\*|!(?![=\\])|(?<![\d\\] ?)%|^\\(?= ))\s?(.*?)(?:\*\/)?$/,
    heading:
      /^\s*((min|max)(imi[sz]e|imum)?:?|subject to:?|such that|s\.?t\.?|bounds?|end|int|gin|bin|free|s[lu]b)(?=\s|$)/i,
    reminder: 'Variables are at least 0 unless you bound them, as in “x free” or “x >= -5”.',
  },
};

/** It has an objective, and either a relation or a sum. A table's title has neither. */
function resembles(text: string): boolean {
  const sample = text.slice(0, SAMPLE).replace(/\/\*(?![^]*\*\/)[^]*/, '');
  try {
    const plain = plainText(sample);
    const pieces = plain.split(/[\n\f;]|s\.t\.|subject to|\bst\b/i).map((piece) => piece.trim());
    const objective = pieces.find((piece) => objectiveStart(piece) && !/,,|^\w+,/.test(piece));
    if (objective === undefined) return lacksSense(plain) || ONE_LINE.test(plain);
    return SUM.test(objective) || pieces.some((piece) => COMPARISON.test(piece));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return isLatex(sample) && /max|min/i.test(sample);
  }
}
