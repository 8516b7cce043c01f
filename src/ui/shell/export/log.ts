import { csvText } from '../../../formats/csv-text.ts';
import type { Frame } from '../../../model/frame.ts';
import { isAuxiliary, PHASE_NAMES } from '../../figures/timeline/events.ts';
import { LOG_COLUMNS } from '../../figures/progress/log-columns.ts';
import { latexText } from '../../../text/latex.ts';

export function logCsv(frames: readonly Frame[]): string {
  const rows = frames.map((frame) => LOG_COLUMNS.map(({ value }) => value(frame)));
  return csvText([LOG_COLUMNS.map(({ title }) => title), ...rows]);
}

/** The log's figures as a table that needs no package. */
export function logLatex(problemName: string, frames: readonly Frame[]): string {
  const columns = LOG_COLUMNS.filter(({ value }) => typeof value(frames[0]) === 'number');
  const hasPhases = frames.some(isAuxiliary);
  const line = (cells: readonly string[]): string => `    ${cells.join(' & ')} \\\\`;
  const heading = ({ phase }: Frame, k: number): string[] =>
    hasPhases && phase !== frames[k - 1]?.phase
      ? [
          line([
            `\\multicolumn{${columns.length}}{l}{\\emph{${PHASE_NAMES[phase] || 'main phase'}}}`,
          ]),
        ]
      : [];
  return [
    '\\begin{table}',
    '  \\centering\\footnotesize',
    `  \\caption{Iterations on ${latexText(problemName)}}`,
    `  \\begin{tabular}{${'r'.repeat(columns.length)}}`,
    '    \\hline',
    line(columns.map(({ title, tex }) => tex ?? title)),
    '    \\hline',
    ...frames.flatMap((frame, k) => [
      ...heading(frame, k),
      line(columns.map(({ value, digits = 3 }) => texNumber(Number(value(frame)), digits))),
    ]),
    '    \\hline',
    '  \\end{tabular}',
    '\\end{table}',
    '',
  ].join('\n');
}

function texNumber(value: number, digits: number): string {
  if (Number.isNaN(value)) return '--';
  if (!Number.isFinite(value)) return value > 0 ? '$\\infty$' : '$-\\infty$';
  if (Number.isSafeInteger(value)) return `$${value}$`;
  const text = Math.abs(value) < 1e-3 ? value.toExponential(digits - 1) : value.toPrecision(digits);
  return `$${text.replace(/e\+?(-?\d+)/, '\\cdot 10^{$1}')}$`;
}
