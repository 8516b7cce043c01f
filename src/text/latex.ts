const WORDS = new Map([
  ['\\', '\\textbackslash{}'],
  ['~', '\\textasciitilde{}'],
  ['^', '\\textasciicircum{}'],
  ['<', '\\textless{}'],
  ['>', '\\textgreater{}'],
  ['|', '\\textbar{}'],
  ['→', '$\\to$'],
  ['−', '$-$'],
  ['≤', '$\\le$'],
  ['≥', '$\\ge$'],
]);
/** What pdfLaTeX's default fonts cannot set. */
const FOREIGN = /[^ -~À-ÏÑ-ÖØ-Ýß-ïñ-öø-ýÿ’–€£]/gu;

/** Text that stays text, and compiles: pdfLaTeX prints the code of a letter that it lacks. */
export function latexText(text: string): string {
  return text
    .normalize('NFC')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replace(/[\\~^<>|#$%&_{}→−≤≥]/g, (special) => WORDS.get(special) ?? `\\${special}`)
    .replace(FOREIGN, (letter) => {
      const code = letter.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0');
      return `{\\ifdefined\\Umathchar{${letter}}\\else[U+${code}]\\fi}`;
    });
}
