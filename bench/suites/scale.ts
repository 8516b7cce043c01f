import { generate } from '../../src/generators/generate.ts';
import { checkAnswers, type Effort, runLemon, runOurs } from '../contenders.ts';
import { saved } from '../inputs.ts';
import { figure, printTable, ratio, type Summary, time } from '../report.ts';
import type { Result } from '../trial.ts';

const ARCS_PER_NODE = 8;

/** How time and memory grow from a generated network of 100,000 arcs to one of a million, and of two. */
export function scale(_folder: string | undefined, effort: Effort): Summary[] {
  const races = [100_000, 1_000_000, 2_000_000].map((arcs) => {
    const network = generate('netgen', { size: arcs / ARCS_PER_NODE, degree: ARCS_PER_NODE });
    const { path } = saved(`netgen-${arcs}-arcs`, network, 'dimacs');
    const [ours] = runOurs([path], { method: 'pdnet-tuned' }, effort);
    return { arcs, ours, lemon: runLemon(path, effort) };
  });
  printTable(
    'Growth with size',
    [
      'Arcs',
      '`pdnet-tuned`, ms',
      'Iterations',
      'Peak MB',
      'Above idle, MB',
      'LEMON, ms',
      'Answers',
    ],
    races.map(({ arcs, ours, lemon }) => [
      arcs.toLocaleString('en-GB'),
      time(ours),
      ...[ours.iterations, ours.megabytes, aboveIdle(ours)].map(figure),
      time(lemon),
      checkAnswers([ours, lemon]),
    ]),
  );
  const [tenth, million] = races.map(({ ours }) => ours);
  return [
    ['A million arcs: peak memory, MB', million.megabytes ?? NaN],
    ['A million arcs ÷ a tenth: memory above idle', aboveIdle(million) / aboveIdle(tenth)],
    ['A million arcs ÷ a tenth: time', ratio(million, tenth)],
  ];
}

function aboveIdle({ megabytes = NaN, idleMegabytes = NaN }: Result): number {
  return megabytes - idleMegabytes;
}
