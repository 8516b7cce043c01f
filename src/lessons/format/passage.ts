import { InputError } from '../../model/input-error.ts';
import { checkTex } from '../../text/typeset.ts';
import type { Passage, Span } from '../lesson.ts';
import { readExpression } from './expression.ts';

/** An escaped character, a $formula$, a {value} or an *emphasis*. */
const MARKUP = /(\\[$*{}]|\$[^$]+\$|\{[^{}]*\}|\*[^*\s][^*{}$]*\*)/;
const CONDITION = /^\[(?:if\s([^\]]*)|otherwise)\]\s*/;

/** Text that may begin with `[if …]` or `[otherwise]`. */
export function readPassage(text: string, runs: readonly string[]): Passage {
  const match = CONDITION.exec(text);
  if (!match && /^\[(if|otherwise|else)\b/i.test(text)) {
    throw new InputError('Write a condition as [if gap < 1] or [otherwise].');
  }
  if (!match) return { spans: readSpans(text, runs) };
  return {
    spans: readSpans(text.slice(match[0].length), runs),
    when: match[1] === undefined ? 'otherwise' : readExpression(match[1], runs),
  };
}

export function readSpans(text: string, runs: readonly string[]): Span[] {
  return text
    .split(MARKUP)
    .map((piece, k) => (k % 2 === 0 ? readWords(piece) : readMarkup(piece, runs)));
}

function readWords(text: string): Span {
  const stray = /[${}]/.exec(text)?.[0];
  if (stray) {
    throw new InputError(`A "${stray}" has no partner. For the sign itself, write \\${stray}.`);
  }
  return { kind: 'words', text };
}

function readMarkup(piece: string, runs: readonly string[]): Span {
  const text = piece.slice(1, -1);
  if (piece.startsWith('\\')) return { kind: 'words', text: piece[1] };
  if (piece.startsWith('*')) return { kind: 'emphasis', text };
  if (piece.startsWith('$')) {
    checkTex(text);
    return { kind: 'formula', text };
  }
  const [calculation, noun] = text.split(':');
  return { kind: 'value', expression: readExpression(calculation, runs), noun: noun?.trim() };
}
