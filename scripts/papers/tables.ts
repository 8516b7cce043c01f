import { sum } from 'd3-array';
import type { RunOptions } from '../../src/solvers/run.ts';
import { measure } from './measure.ts';
import { AFFINE, MEHROTRA, PDNET, REFERENCE_POINT } from './published.ts';

/** A problem's name and its counts; null where the paper has none. */
type Row = readonly [string, ...(number | null)[]];

/** Runs without the presolve and scaling that we add to the papers on linear programs. */
const PLAIN = { presolve: false, scaling: false };

/** Each table of docs/papers.md, by the name in its marker. */
export const tables: Readonly<Record<string, () => string>> = {
  pdnet: () =>
    table(
      ['Paper', '`pdnet`', '`pdnet-tuned`'],
      Object.entries(PDNET).map(([name, published]) => [
        name,
        published,
        ...iterations('generated', name, [{ method: 'pdnet' }, { method: 'pdnet-tuned' }]),
      ]),
    ),

  'reference-point': () =>
    table(
      ['Paper, direct', '`cholesky`', 'Paper, CG', '`diagonal`', '`bordered`'].concat(
        ['paper', '`diagonal`', '`bordered`'].map((name) => `CG steps, ${name}`),
      ),
      Object.entries(REFERENCE_POINT).map(([name, { direct, diagonal, steps }]) => {
        const [ours, ...withCg] = measure(
          'reference-points',
          name,
          ['cholesky', 'diagonal', 'bordered'].map((linearSolver) => ({
            reference: [70, 30],
            weights: [0.9, 0.1],
            parameters: { linearSolver },
          })),
        );
        return [
          name,
          direct,
          ours.iterations,
          diagonal,
          ...withCg.map((solution) => solution.iterations),
          steps,
          ...withCg.map((solution) => solution.linearIterations),
        ];
      }),
    ),

  affine: () =>
    table(
      ['Paper, I', '`affine`', 'Plain', 'Paper, II', '`affine-2`', 'Plain'],
      Object.entries(AFFINE).map(([name, [first, second]]) => [
        name,
        first,
        ...onNetlib(name, 'affine'),
        second ?? null,
        ...onNetlib(name, 'affine-2'),
      ]),
    ),

  mehrotra: () =>
    table(
      ['Paper', '`mehrotra`', 'Plain'],
      Object.entries(MEHROTRA).map(([name, published]) => [
        name,
        published,
        ...onNetlib(name, 'mehrotra'),
      ]),
    ),
};

function iterations(folder: string, name: string, ways: readonly RunOptions[]): number[] {
  return measure(folder, name, ways).map((solution) => solution.iterations);
}

function onNetlib(name: string, method: RunOptions['method']): number[] {
  return iterations(
    'netlib',
    name,
    [{}, PLAIN].map((given) => ({ method, parameters: { ...given, crossover: false } })),
  );
}

/** In Markdown. Where the paper left problems out, a second total leaves them out too. */
function table(headings: readonly string[], rows: readonly Row[]): string {
  const total = (name: string, some: readonly Row[]): Row => [
    `**${name}**`,
    ...headings.map((_, k) => {
      const counts = some.map((row) => row[k + 1]);
      return counts.includes(null) ? null : sum(counts, Number);
    }),
  ];
  const complete = rows.filter((row) => !row.includes(null));
  const lines = [
    ['Problem', ...headings],
    ['---', ...headings.map(() => '--:')],
    ...rows,
    total(`All ${rows.length}`, rows),
    ...(complete.length < rows.length
      ? [total(`The ${complete.length} with no dash`, complete)]
      : []),
  ];
  return lines
    .map((line) => `| ${line.map((cell) => cell?.toLocaleString('en') ?? '–').join(' | ')} |`)
    .join('\n');
}
