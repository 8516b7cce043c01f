/** What is said of variables in words: "x, y free", "int x, y", "x ∈ {0, 1}", "SLB X 20". */
import { NAME, pattern } from './words.ts';

export type Quality = 'free' | 'nonnegative' | 'nonpositive' | 'integer' | 'binary' | 'real';

export interface Declaration {
  /** As typed, for `Variables.listed`. */
  readonly names: string;
  readonly qualities: readonly Quality[];
}

const ANY_PLUS = String.raw`(?:\^?[\dn])?(?:_?\+|⁺|_?\{?>= ?0\}?)(?:\^?[\dn])?`;
/** Longer phrases come first. */
const PHRASES: readonly (readonly [string, ...Quality[]])[] = [
  [String.raw`(?:∈|in) ?(?:N(?:_?0)?|Z${ANY_PLUS})`, 'integer', 'nonnegative'],
  [String.raw`(?:∈|in) ?R${ANY_PLUS}`, 'nonnegative'],
  [String.raw`(?:∈|in) ?R(?:\^?[\dn])?`, 'real'],
  [String.raw`(?:∈|in) ?Z(?:\^?[\dn])?|integ(?:ers?|ral)|int|whole(?: numbers?)?`, 'integer'],
  [String.raw`(?:∈|in) ?\{ ?0 ?, ?1 ?\}|=? ?0 or 1|binary|bin|0[-/]1`, 'binary'],
  [
    String.raw`(?:free|not restricted|sign[- ]free|unrestricted|unconstrained|unbounded|arbitrary)(?: in sign| variables?)?|u\.?r\.?s\.?|(?:of |(?:may|can) (?:have|take) )?any sign|(?:may|can) be (?:positive or )?negative|≷ ?0`,
    'free',
  ],
  [String.raw`non[- ]?negative|positive|>= ?0`, 'nonnegative'],
  [String.raw`non[- ]?positive|<= ?0`, 'nonpositive'],
  [String.raw`real|continuous`],
];
const PHRASE = PHRASES.map(([source]) => `(${source})`).join('|');
const NEXT_PHRASE = pattern(
  String.raw`[\s,:(]{0,4}(?:(?:is an?|is|are|and|must be|all|both) ){0,3}(?:${PHRASE})\)?(?![\p{L}\p{N}_.])`,
  'y',
);
const ITEM = String.raw`(?:${NAME}|\.\.\.)`;
const NEXT_ITEM = pattern(String.raw`(?:\s?,\s{0,2}(?:and )?|\sand\s|\s{0,2})${ITEM}`, 'y');

const LEADING: Readonly<Record<string, Quality>> = {
  free: 'free',
  unrestricted: 'free',
  'int|inte|integers?|gin|gen|generals?': 'integer',
  'bin|binary|binaries': 'binary',
};

function leadingQuality(word: string): Quality | undefined {
  return Object.entries(LEADING).find(([words]) => pattern(`^(?:${words}):?$`).test(word))?.[1];
}

export function isDeclarationWord(word: string): boolean {
  return word.length < 15 && leadingQuality(word) !== undefined;
}

export function readDeclaration(text: string): Declaration | null {
  const [, word = '', names = ''] = /^([a-z]+):?(?:\s+([^-+<>=*/]*))?$/i.exec(text) ?? [];
  const leading = leadingQuality(word);
  if (leading) return { names, qualities: [leading] };
  for (let end = 0; ;) {
    NEXT_ITEM.lastIndex = end;
    if (!NEXT_ITEM.test(text)) return null;
    end = NEXT_ITEM.lastIndex;
    const qualities = qualitiesFrom(text, end);
    if (qualities) return { names: text.slice(0, end), qualities };
  }
}

/** Null unless the rest of the text is such words, and more than a plain "≥ 0". */
export function qualitiesFrom(text: string, start: number): Quality[] | null {
  if (/^\s*[<>]= ?0$/.test(text.slice(start, start + 20))) return null;
  const qualities: Quality[] = [];
  for (NEXT_PHRASE.lastIndex = start; NEXT_PHRASE.lastIndex < text.length;) {
    const match = NEXT_PHRASE.exec(text);
    if (!match) return null;
    const [, ...own] = PHRASES[match.slice(1).findIndex(Boolean)];
    qualities.push(...own);
  }
  return start < text.length ? qualities : null;
}
