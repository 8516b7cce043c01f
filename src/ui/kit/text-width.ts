/** Inter's letters by width, in font sizes. The first that fits counts. */
const WIDTHS: readonly (readonly [RegExp, number])[] = [
  [/[ .,:;·'’!|ijlI]/, 0.28],
  [/[()[\]/ftr₀-₉]/, 0.39],
  [/[a-ln-vx-z]/, 0.59],
  [/[…∞→%MWmw\u2e80-\u{10ffff}]/u, 0.96],
];
const DIGIT_OR_CAPITAL = 0.66;
/** In font sizes, for reckoning room before the text is known. */
export const LETTER_WIDTH = 0.6;

/** Near enough, without asking the browser to lay the text out. In the unit of `fontSize`. */
export function textWidth(text: string, fontSize: number): number {
  let width = 0;
  for (const letter of text)
    width += WIDTHS.find(([letters]) => letters.test(letter))?.[1] ?? DIGIT_OR_CAPITAL;
  return width * fontSize;
}
