import { HighlightStyle, StreamLanguage, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { tags } from '@lezer/highlight';
import type { TextFormat } from './text.ts';

interface Syntax {
  /** Both are tried at the start of a line. */
  readonly commentLine: RegExp;
  readonly heading: RegExp;
}

const DIMACS: Syntax = { commentLine: /^\s*c.*/, heading: /^\s*(p\s+\w+|[a-z]\b)/ };
const SYNTAXES: Record<TextFormat, Syntax> = {
  dimacs: DIMACS,
  multicommodity: DIMACS,
  mps: { commentLine: /^\*.*/, heading: /^[A-Z]+/ },
  lp: {
    commentLine: /^\s*\\.*/,
    heading:
      /^\s*((min|max)(imi[sz]e|imum)?|subject to|such that|s\.?t\.?|bounds?|generals?|binar(y|ies)|end)(?=\s|$)/i,
  },
};

const COLOURS = HighlightStyle.define([
  { tag: tags.comment, color: 'var(--muted)' },
  { tag: tags.keyword, color: 'var(--mu)', fontWeight: '650' },
  { tag: tags.number, color: 'var(--accent)' },
  { tag: tags.labelName, color: 'var(--tree-text)' },
]);

export function highlighting(format: TextFormat): Extension {
  const { commentLine, heading } = SYNTAXES[format];
  const language = StreamLanguage.define({
    token(stream) {
      if (stream.sol() && stream.match(commentLine)) return 'comment';
      if (stream.sol() && stream.match(heading)) return 'keyword';
      if (format === 'lp' && stream.match(/^\\.*/)) return 'comment';
      if (stream.match(/^-?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?/i)) return 'number';
      if (stream.match(/^[^\s:<>=+-]+:/)) return 'labelName';
      if (!stream.match(/^[^\s<>=+-]+/)) stream.next();
      return null;
    },
  });
  return [language, syntaxHighlighting(COLOURS)];
}
