import { describe, expect, test } from 'vitest';
import { addObjective } from '../../../../src/model/edit.ts';
import type { Network } from '../../../../src/model/network.ts';
import type { TradeOffs, WholePlan } from '../../../../src/model/trade-off.ts';
import { resolveAspiration } from '../../../../src/solvers/multiobjective/achievement.ts';
import {
  flowsOnFrontier,
  wholeStepsOnFrontier,
} from '../../../../src/solvers/multiobjective/frontier-flows.ts';
import { bestOnFrontier } from '../../../../src/solvers/multiobjective/frontier-search.ts';
import { analyseTradeOffs } from '../../../../src/solvers/multiobjective/trade-offs.ts';
import { measuresOf } from '../../../../src/state/decision/measure.ts';
import {
  solveAspiration,
  type SolvedAspiration,
} from '../../../../src/solvers/multiobjective/solve-aspiration.ts';
import {
  explainDecision,
  explainDifference,
  explainWeights,
  explainWhole,
} from '../../../../src/ui/views/decide/sentences.ts';
import { plainText } from '../../../../src/ui/views/decide/phrases.ts';
import { briefFigure, heading } from '../../../../src/ui/figures/trade-off/figures.ts';
import { carbon, cost, objective, threeRoutes } from '../../../support/three-routes.ts';

const spaced = (text: string) => text.replaceAll('\u00a0', ' ');

function analysed(network: Network) {
  const tradeOffs = analyseTradeOffs(network) as TradeOffs;
  return { problem: network, tradeOffs, measures: measuresOf(network, tradeOffs.payoff) };
}

function said(network: Network, reference: number[], { sigma = 1e-4, wholeUnits = false } = {}) {
  const known = analysed(network);
  const { frontier, payoff } = known.tradeOffs;
  const goal = resolveAspiration(payoff, { reference });
  const place = frontier && bestOnFrontier(frontier, goal, sigma);
  const plan = place
    ? { compromise: place, place, values: flowsOnFrontier(frontier, place) }
    : (solveAspiration({ problem: network, ...goal, parameters: { sigma } }) as SolvedAspiration);
  const whole: WholePlan | null | undefined = wholeUnits
    ? wholeStepsOnFrontier(frontier!, place!)
    : undefined;
  return explainDecision({ ...known, question: { ...goal, sigma, limits: [] }, plan, whole })
    .map(plainText)
    .map(spaced);
}

describe('with two objectives', () => {
  test('an aspiration out of reach is missed by so much, and both rates of trade are given', () => {
    expect(said(threeRoutes(), [14, 22])).toEqual([
      'Your aspiration is out of reach; this plan comes closest. The plan misses it on Cost by €6 and CO₂ by 6 kg.',
      'From here, each extra €1 of Cost saves 1 kg of CO₂, up to €32. The other way, each extra kg of CO₂ saves €1 of Cost, up to 32 kg.',
    ]);
  });

  test('a modest aspiration is beaten', () => {
    expect(said(threeRoutes(), [30, 30])[0]).toBe(
      'Your aspiration is within reach, and you can ask for more. The plan beats it on Cost by €6 and CO₂ by 6 kg.',
    );
  });

  test('at a corner the aspiration is met, and the two rates differ', () => {
    const [reach, trade] = said(threeRoutes(), [16, 32]);
    expect(reach).toBe('Your aspiration is within reach. The plan meets it exactly.');
    expect(trade).toMatch(/saves 1 kg of CO₂.*saves €0.333 of Cost, up to 50 kg/);
  });

  test('at an end of the frontier, one objective is missed and the other beaten', () => {
    expect(said(threeRoutes(), [5, 60])).toEqual([
      'Your aspiration is out of reach; this plan comes closest. The plan misses it on Cost by €5, and beats it on CO₂ by 10 kg.',
      'Cost is at its best. From here, each extra €1 of Cost saves 3 kg of CO₂, up to €16.',
    ]);
  });

  test('a miss too small for the scale does not read as zero', () => {
    expect(said(threeRoutes(), [23.98, 23.98])[0]).toContain('Cost by €0.02');
  });

  test('a maximised objective is given up and gained', () => {
    const profit = objective('Profit', '$', [9, 8, 5], 'max');
    expect(said(threeRoutes([profit, carbon]), [86, 22])).toEqual([
      'Your aspiration is out of reach; this plan comes closest. The plan misses it on Profit by $6 and CO₂ by 6 kg.',
      'From here, each $1 of Profit given up saves 1 kg of CO₂, down to $68. The other way, each extra kg of CO₂ gains $1 of Profit, up to 32 kg.',
    ]);
  });

  test('a rate is put in lots that can be pictured, and that the ranges have room for', () => {
    const slight = threeRoutes([cost, objective('Risk', 'points', [0.05, 0.02, 0.01])]);
    expect(said(slight, [24, 0.24])[1]).toMatch(
      /each extra €10 of Cost saves 0.1 points of Risk.*each extra 0.1 points of Risk saves €10 /,
    );
  });

  test('objectives without units are counted in units', () => {
    const plain = threeRoutes([cost, carbon].map((each) => ({ ...each, unit: '' })));
    expect(said(plain, [5, 60])[1]).toContain('each extra unit of Cost saves 3 units of CO₂');
  });

  test('a reachable aspiration that a large σ gives up is not called out of reach', () => {
    expect(said(threeRoutes(), [10, 51], { sigma: 1 })[0]).toMatch(/^This plan gives up part of/);
  });

  test('a plan in whole units is judged by its own figures', () => {
    expect(said(threeRoutes(), [16, 22])[0]).toContain('Cost by €5 and CO₂ by 5 kg');
    expect(said(threeRoutes(), [16, 22], { wholeUnits: true })[0]).toContain(
      'Cost by €4 and CO₂ by 6 kg',
    );
  });

  test('money has two decimals or none', () => {
    expect(said(threeRoutes(), [15, 22])[0]).toContain('Cost by €5.50 and CO₂ by 5.5 kg');
  });

  test('objectives that agree have nothing to trade', () => {
    const agreeing = threeRoutes([cost, objective('Time', 'h', [2, 3, 4])]);
    expect(said(agreeing, [10, 20])[1]).toMatch(/^The objectives do not conflict/);
  });
});

describe('with three objectives', () => {
  const network = threeRoutes([cost, carbon, objective('Time', 'h', [1, 1, 2])]);

  test('the rate of trade is between the objectives that hold the plan back', () => {
    expect(said(network, [14, 22, 100])[1]).toBe(
      'From here, each extra €1 of Cost saves at most 1 kg of CO₂.',
    );
  });

  test('an objective at its ideal cannot be improved', () => {
    expect(said(network, [0, 100, 100])[1]).toMatch(/^Cost is at its best/);
  });
});

test('long figures are abbreviated only as far as their scale allows', () => {
  const [measure] = analysed(threeRoutes()).measures;
  expect(briefFigure(2_874_869_626, { ...measure, decimals: -7 })).toBe('2.875B');
  expect(briefFigure(2_874_869_626, { ...measure, decimals: -1 })).toBe('2,874,869,626');
  expect(briefFigure(1_542_731, { ...measure, decimals: -4 })).toBe('1,542,731');
});

test('a long name is cut before its unit is', () => {
  expect(heading({ name: 'Greenhouse gases', unit: 'kg' }, 14)).toBe('Greenhou… (kg)');
});

test('two plans are set against each other', () => {
  const plans = [
    { letter: 'A', objectives: [16, 32], outdated: false },
    { letter: 'B', objectives: [32, 16], outdated: false },
  ];
  const { measures } = analysed(threeRoutes());
  expect(spaced(explainDifference(measures, plans))).toBe(
    'Against A, B is better on CO₂ by 16 kg, and worse on Cost by €16.',
  );
  expect(explainDifference(measures, [plans[0], plans[0]])).toContain('equal on every count');
  expect(explainDifference(measures, [{ ...plans[0], outdated: true }, plans[1]])).toContain(
    'The figures of A predate an edit.',
  );
  expect(explainDifference(measures, [plans[0], { ...plans[1], objectives: [1, 2, 3] }])).toBe(
    'B was kept with other objectives, so only the routes compare.',
  );
});

test('an objective that has just been added is said to lack its figures', () => {
  expect(said(addObjective(threeRoutes()), [16, 32, 0]).at(-1)).toBe(
    'Every route has 0 for Objective 3: fill in the figures in Edit, under Arcs.',
  );
});

test('weights are put as misses that count the same', () => {
  expect(spaced(explainWeights(analysed(threeRoutes()).measures, [0.8, 0.2]))).toBe(
    'Missing Cost by €1 counts as much as missing CO₂ by 4 kg.',
  );
});

test('a plan in whole units says how far it is from the fractional one', () => {
  const whole = { flows: new Float64Array(), objectives: [], distance: 0.5, largestChange: 0.25 };
  expect(spaced(plainText(explainWhole(whole, 't')))).toBe(
    'In whole units: rounding changes a route by at most 0.25 t, and all together by 0.5 t.',
  );
  expect(plainText(explainWhole({ ...whole, largestChange: 0 }))).toContain('as it stands');
  expect(plainText(explainWhole(null))).toMatch(/^No plan in whole units/);
});
