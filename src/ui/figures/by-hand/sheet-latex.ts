import { latexText } from '../../../text/latex.ts';
import type { SheetSection } from './sheet.ts';

const PREAMBLE = String.raw`\documentclass{article}
\usepackage{amsmath,graphicx}
\setlength{\parindent}{0pt}
% A displayed formula, shrunk if it is wider than the line.
\newcommand{\fitted}[1]{\sbox0{$\displaystyle#1$}%
  \[\ifdim\wd0>\linewidth\resizebox{\linewidth}{!}{\usebox0}\else\usebox0\fi\]}`;

/** A whole document, for a solution sheet. */
export function sheetLatex(problemName: string, sections: readonly SheetSection[]): string {
  const body = sections.flatMap(({ title, words, formulas, meanings = [] }) => [
    '',
    `\\subsection*{${latexText(title)}}`,
    latexText(words),
    ...formulas.map((formula) => `\\fitted{${formula}}`),
    ...meanings.map(
      (meaning, j) =>
        `$x_{${j + 1}}$ is ${latexText(meaning)}${j + 1 < meanings.length ? ';' : '.'}`,
    ),
  ]);
  const title = `\\section*{A primal-dual iteration on ${latexText(problemName)}}`;
  return [PREAMBLE, '\\begin{document}', title, ...body, '\\end{document}', ''].join('\n');
}
