import { InputError } from '../../model/input-error.ts';
import { excerpt } from '../reading.ts';

/** Ends a line of the model, but not of the text. */
export const SOFT_BREAK = '\f';

const GREEK =
  'alphaα betaβ gammaγ deltaδ epsilonε varepsilonε zetaζ etaη thetaθ kappaκ lambdaλ muμ nuν xiξ piπ rhoρ sigmaσ tauτ phiφ varphiφ chiχ psiψ omegaω';

/** What each command stands for, with its other names. */
const MEANINGS: Record<string, string> = {
  ' <= ': 'le leq leqslant leqq lt',
  ' >= ': 'ge geq geqslant geqq gt',
  ' ≠ ': 'ne neq',
  ' * ': 'cdot times ast',
  ' / ': 'div',
  ' ∈ ': 'in',
  ' ∀ ': 'forall',
  ' → ': 'to rightarrow longrightarrow Rightarrow',
  ' subject to ': 'st',
  ' max ': 'max maximize maximise',
  ' min ': 'min minimize minimise',
  '...': 'dots ldots cdots dotsc',
  '∞': 'infty',
  '∑': 'sum',
  '|': 'lvert rvert vert',
  '  ': 'quad qquad hfill enspace space',
  [SOFT_BREAK]: 'newline cr item par',
  '': 'left right big Big bigl bigr Bigl Bigr displaystyle textstyle limits nonumber notag hline centering noindent rm bf it euro pounds',
};
const COMMANDS = new Map([
  ...Object.entries(MEANINGS).flatMap(([meaning, names]) =>
    names.split(' ').map((name): [string, string] => [name, meaning]),
  ),
  ...GREEK.split(' ').map((pair): [string, string] => [pair.slice(0, -1), pair.slice(-1)]),
  ...['sqrt', 'log', 'ln', 'exp', 'sin', 'cos'].map((name): [string, string] => [name, name]),
]);

const GROUP = String.raw`\{((?:[^{}]|\{[^{}]{0,200}\}){0,400})\}`;
const ARGUMENT = String.raw` ?(?:${GROUP}|(\d))`;
const FRACTION = new RegExp(String.raw`\\[dtc]?frac${ARGUMENT}${ARGUMENT}`, 'g');
const STYLED = new RegExp(
  String.raw`\\(?:text(?:rm|bf|it|sf|tt|normal)?|math(?:rm|bf|it|sf|op)|mbox|emph|operatorname\*?|bm|boldsymbol|boxed|ensuremath|(?:sub)*section\*?) ?${GROUP}`,
  'g',
);
const UNSEEN = new RegExp(
  String.raw`\\(?:label|[hv]?phantom|[hv]space\*?|underset|color|documentclass|usepackage)(?:\[[^\]\n]{0,40}\])?${GROUP}`,
  'g',
);
const MOST_NESTING = 4;

export function isLatex(text: string): boolean {
  return /\\(?:[lg]eq?(?:slant)?|infty|cdot|quad)(?![a-z])|\\(?:begin|[dt]?frac|text\w{0,6})\{|\\(?:max|min)(?![a-z]).{0,200}\\\\/.test(
    text,
  );
}

/** The model as it would be typed without LaTeX, on the same lines. */
export function withoutLatex(source: string): string {
  const keepLines = (gone: string): string => gone.replace(/[^\n]+/g, '');
  let text = source
    .replace(/\\\\(\[[\d.-]{1,6}[a-z]{2}\])?/g, SOFT_BREAK)
    .replace(/\\begin\{(?:array|tabular|align(?:ed)?at\*?)\}(?:\[\w\])?/g, '\\label')
    .replace(/\\(?:begin|end)\{[^}\n]{0,30}\}/g, SOFT_BREAK)
    .replace(UNSEEN, keepLines)
    .replace(/\\left ?(?:\\\{|\.)|\\right ?(?:\\\}|\.)|\\[[\]()!]|\\?\$/g, '')
    .replace(/(\d)\\,(?=\d{3}(?!\d))/g, '$1')
    .replace(/\\[,;: ]|~|\\(?=\n)/g, ' ')
    .replace(/ *&[ &]*/g, (gap) => (gap.includes('&&') ? '  ' : ' '))
    .replaceAll('{,}', ',')
    .replace(/\\mathbb ?\{?([RZN])\}?/g, '$1')
    .replace(/\\tag\*?\{([^{}]{0,80})\}/g, '  ($1)')
    .replace(/(\d) ?\\[dt]?frac\{(\d+)\}\{(\d+)\}/g, '$1 $2⁄$3');
  for (let depth = 0; depth < MOST_NESTING; depth++) {
    text = text
      .replace(STYLED, (_, words: string, at: number, all: string) =>
        all[at - 1] === '{' || all[at - 1] === '_' ? words : ` ${words} `,
      )
      .replace(FRACTION, (_, a = '', b = '', c = '', d = '') => `((${a}${b})/(${c}${d}))`);
  }
  return text
    .replace(/\\([a-zA-Z]+|[%_#{}])/g, (command, name: string, at: number) => {
      const meaning = name.length === 1 && /[%_#{}]/.test(name) ? name : COMMANDS.get(name);
      if (meaning !== undefined) return meaning;
      const line = text.slice(0, at).split('\n').length;
      throw new InputError(`The LaTeX command ${excerpt(command)} cannot be read.`, line);
    })
    .replace(/\{ {0,3}((?:max|min)\w{0,7}) {0,3}\}/gi, ' $1 ')
    .replace(/((?:max|min)\w{0,5}) +_(?:\{[^{}<>\n]{0,80}\}|\w)/gi, '$1 ');
}
