import { Marked, Tokenizer, type Token, type Tokens } from 'marked';
import { InputError } from '../../model/input-error.ts';
import { checkTex } from '../../text/typeset.ts';
import type { LessonPassage, Span } from '../lesson.ts';
import { readExpression } from './expression.ts';

/** An escaped character, a $formula$, a {value} or an *emphasis*. */
const MARKUP = /^(\\[$*{}]|\$[^$]+\$|\{[^{}]*\}|\*[^*\s][^*{}$]*\*)/;
const CONDITION = /^\[(?:if\s([^\]]*)|otherwise)\]\s*/;
const SAFE_ADDRESS = /^(https?:\/\/|mailto:|#)/i;
export const LIST_ITEM = /^([-*+]|\d{1,3}[.)])\s/;

/** Lists, bold and links. All else in Markdown, raw HTML too, is text: x_1, <b>, `a`, ~b~. */
const notRead = ['escape', 'tag', 'codespan', 'autolink', 'reflink', 'br'];
const notReadInLists = ['html', 'code', 'fences', 'heading', 'lheading', 'hr', 'blockquote', 'def'];
const markdown = new Marked({
  gfm: false,
  extensions: [
    {
      name: 'markup',
      level: 'inline',
      start: (source) => /[\\${*]/.exec(source)?.index,
      tokenizer(source) {
        const raw = MARKUP.exec(source)?.[0];
        return raw ? { type: 'markup', raw } : undefined;
      },
    },
  ],
  tokenizer: {
    ...Object.fromEntries([...notRead, ...notReadInLists].map((name) => [name, () => undefined])),
    emStrong: (source) => (source.startsWith('**') ? false : undefined),
    link(source) {
      const link = Tokenizer.prototype.link.call(this, source);
      return link?.type === 'link' && SAFE_ADDRESS.test(link.href) ? link : undefined;
    },
  },
});

/** A paragraph or a list, which may begin with `[if …]` or `[otherwise]`. */
export function readPassage(text: string, runs: readonly string[]): LessonPassage {
  const match = CONDITION.exec(text);
  if (!match && /^\[(if|otherwise|else)\b/i.test(text)) {
    throw new InputError('Write a condition as [if gap < 1] or [otherwise].');
  }
  if (LIST_ITEM.test(text)) return { spans: spansOf(markdown.lexer(text), runs) };
  if (!match) return { spans: readSpans(text, runs) };
  return {
    spans: readSpans(text.slice(match[0].length), runs),
    when: match[1] === undefined ? 'otherwise' : readExpression(match[1], runs),
  };
}

export function readSpans(text: string, runs: readonly string[]): Span[] {
  return spansOf(markdown.Lexer.lexInline(text, markdown.defaults), runs);
}

function spansOf(tokens: readonly Token[], runs: readonly string[]): Span[] {
  return tokens.flatMap((token): Span | Span[] => {
    const spans = 'tokens' in token && token.tokens && spansOf(token.tokens, runs);
    if (token.type === 'markup') return readMarkup(token.raw, runs);
    if (token.type === 'list') {
      const items = token.items.map((item: Tokens.ListItem) => spansOf(item.tokens, runs));
      return { kind: 'list', start: token.ordered ? token.start : undefined, items };
    }
    if (!spans) return readWords(token.raw);
    if (token.type === 'link') return { kind: 'link', address: token.href, spans };
    return token.type === 'strong' ? { kind: 'bold', spans } : spans;
  });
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
