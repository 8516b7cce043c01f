import { describe, expect, it } from 'vitest';
import {
  parse,
  solve,
  valueCurve,
  type Datum,
  type Network,
  type Problem,
} from '../../src/index.ts';
import { setThroughput, withSupplies, setSupply } from '../../src/model/edit.ts';
import { Analysis } from '../../src/solvers/sensitivity/analysis.ts';
import { finish } from '../../src/solvers/solver.ts';
import { datumLabel } from '../../src/text/datum.ts';
import { explainCurve, explainSaving } from '../../src/text/sensitivity.ts';
import { exampleText } from '../formats/samples.ts';
import { lp } from '../support/linear-answers.ts';

const flour = parse(exampleText('flour.min')).problem as Network;
const plain = (text: string) => text.replaceAll('\u00a0', ' ');
const about = (problem: Problem, kind: Datum['kind'], of: Datum['of'], index: number) =>
  plain(explainCurve(problem, 0, valueCurve(problem, solve(problem), { kind, of, index })));
const savings = (problem: Problem) =>
  solve(problem, { ranges: true }).worthRaising!.map((saving) =>
    plain(`${datumLabel(problem, 0, saving.datum)}: ${explainSaving(problem, 0, saving)}`),
  );

describe('the flour deliveries', () => {
  it('have three arcs that are worth widening', () => {
    expect(savings(flour)).toEqual([
      'Capacity of Hub → Old town: Each tonne more saves €4, up to 45 t.',
      'Capacity of North mill → Depot: Each tonne more saves €3, up to 35 t.',
      'Capacity of Depot → Harbour: Each tonne more saves €1, up to 20 t.',
    ]);
  });

  it('gain nothing from a wider River mill → Depot, even where it has a price', () => {
    const { primal, dual } = solve(flour);
    const priced = { primal, dual: dual!.with(1, dual![4] + 2 + 3) };
    const analysis = new Analysis(flour, priced);
    expect(finish(analysis.worthRaising()).map(({ datum }) => datum.index)).toEqual([16, 1, 11]);
    expect(finish(analysis.ranges()).capacities![3]).toEqual([30, 35]);
    expect(about(flour, 'upper', 'column', 3)).toBe(
      'More saves nothing. Each tonne less costs €3, down to 30 t.',
    );
  });

  it('say where a plan stays optimal, and what takes its place', () => {
    expect(about(flour, 'cost', 'column', 16)).toBe(
      'This plan is optimal up to €6/t. Above €6/t, the flow falls to 25 t.',
    );
  });

  it('speak of supplies, demands and depots as a planner does', () => {
    const spare = withSupplies(setSupply(flour, 2, 40), 'at-most');
    const limited = setThroughput(spare, 4, 60);
    expect(savings(limited).join('\n')).toMatch(
      /^Throughput limit of Depot: Each tonne more saves/m,
    );
    expect(about(spare, 'level', 'row', 9)).toMatch(
      /^Each tonne more costs €7, up to \d+ t.* less saves €7/,
    );
  });
});

it.each([
  ['upper', 'row', 0, 'Each unit more gains 1, up to 12. Each unit less loses 1, down to 4.'],
  ['upper', 'row', 1, 'Each unit more gains 2, up to 10. Each unit less loses 2, down to 2.'],
  [
    'upper',
    'row',
    2,
    'More gains nothing. Down to 6 nothing changes; then each unit less loses 1, down to 0.',
  ],
  ['upper', 'column', 1, 'Down to 6 nothing changes; then each unit less loses 1, down to 0.'],
  [
    'cost',
    'column',
    1,
    'This plan is optimal from 0 to 3. Above 3, y rises to 8. Below 0, y falls to 0.',
  ],
] as const)('explains the %s of %s %i in a maximisation', (kind, of, index, sentence) => {
  const program = lp('Maximize\n 3 x + y\nSubject To\n a: x + y <= 10\n b: x <= 4\n c: y <= 8');
  expect(about(program, kind, of, index)).toBe(sentence);
});

it('says where the optimum ends', () => {
  const program = lp('Minimize\n 2 x\nSubject To\n a: x >= 3');
  expect(about(program, 'cost', 'column', 0)).toBe(
    'This plan is optimal from 0 upwards. Below 0, there is no optimum.',
  );
  expect(about(program, 'lower', 'row', 0)).toBe(
    'Each unit more costs 2, without limit. Each unit less saves 2, down to 0.',
  );
});
