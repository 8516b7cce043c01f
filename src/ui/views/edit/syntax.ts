import { HighlightStyle, StreamLanguage, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { tags } from '@lezer/highlight';
import { type FormatName, FORMATS } from '../../../formats/formats.ts';

const COLOURS = HighlightStyle.define([
  { tag: tags.comment, color: 'var(--muted)' },
  { tag: tags.keyword, color: 'var(--mu)', fontWeight: '650' },
  { tag: tags.number, color: 'var(--accent)' },
  { tag: tags.labelName, color: 'var(--tree-text)' },
]);

export function highlighting(format: FormatName): Extension {
  const { syntax } = FORMATS[format];
  if (!syntax) return [];
  const language = StreamLanguage.define({
    token(stream) {
      const code = syntax.comment.exec(stream.string)?.[1];
      if (code !== undefined && stream.pos >= code.length && stream.match(/.+/)) return 'comment';
      if (stream.sol() && stream.match(syntax.heading)) return 'keyword';
      if (stream.match(/^-?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?/i)) return 'number';
      if (stream.match(/^[^\s:<>=+-]+:/)) return 'labelName';
      if (!stream.match(/^[^\s<>=+-]+/)) stream.next();
      return null;
    },
  });
  return [language, syntaxHighlighting(COLOURS)];
}
