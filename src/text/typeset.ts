import katex, { type KatexOptions } from 'katex';
import { InputError } from '../model/input-error.ts';

/** `\asGap{…}` gives a quantity the colour that it has in the figures and charts. */
const COLOURS = ['Mu', 'Gap', 'Residual', 'Tree', 'Active', 'Full'];

function options(): KatexOptions {
  const macros = COLOURS.map((name) => [
    `\\as${name}`,
    `\\htmlClass{tex-${name.toLowerCase()}}{#1}`,
  ]);
  return {
    macros: { ...Object.fromEntries(macros), '\\T': '^{\\top}' },
    // A lesson may come in a stranger's link: it gets these colours and no other markup.
    trust: (context) => context.command === '\\htmlClass' && /^tex-[a-z]+$/.test(context.class),
    strict: 'ignore',
    maxSize: 10,
  };
}

export function typeset(tex: string, element: HTMLElement): void {
  katex.render(tex, element, options());
}

export function checkTex(tex: string): void {
  try {
    katex.renderToString(tex, options());
  } catch (error) {
    const cause = error instanceof katex.ParseError ? error.rawMessage : 'It is nested too deeply';
    throw new InputError(`The formula $${tex}$ cannot be typeset. ${cause}.`);
  }
}
