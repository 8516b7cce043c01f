import loadHighs from 'highs';
import { describe, expect, it } from 'vitest';
import {
  frontier,
  iterate,
  type MethodName,
  type Network,
  parse,
  solve,
  write,
  writeSolution,
} from '../../src/index.ts';
import { writeDimacsAsStated } from '../../src/formats/dimacs/write.ts';
import { dot } from '../../src/linalg/vector.ts';
import { answerVectors } from '../../src/model/answer-vectors.ts';
import { objectivesOf } from '../../src/model/objectives.ts';
import { arcName, columnCount, rowCount } from '../../src/model/problem-facts.ts';
import { siteTotals } from '../../src/model/sites.ts';
import { toLinearProgram } from '../../src/model/to-linear-program.ts';
import { flowsOnFrontier } from '../../src/solvers/multiobjective/frontier-flows.ts';
import { analyseTradeOffs } from '../../src/solvers/multiobjective/trade-offs.ts';
import { nearestWholePlan } from '../../src/solvers/multiobjective/whole-units.ts';
import { run } from '../../src/solvers/run.ts';
import { explainVerdict } from '../../src/text/verdict.ts';
import { proofSums } from '../../src/ui/views/solve/proof-sums.ts';
import { multiply, multiplyTransposed } from '../../src/linalg/sparse-matrix.ts';
import { modelOf, programByHand, randomPlanning } from '../support/planning.ts';

const highs = await loadHighs();
const seeds = (count: number) => Array.from({ length: count }, (_, seed) => seed + 1);
const networkOf = (seed: number) => modelOf(randomPlanning(seed)) as Network;
const byHand = (seed: number, products = 1, weights = [1, 0]) => {
  const { Status, ObjectiveValue } = highs.solve(
    programByHand(randomPlanning(seed, products), weights),
  );
  return Status === 'Optimal' ? ObjectiveValue : null;
};
const near = (value: number | null) => (value === null ? null : expect.closeTo(value, 2));

function expectFeasible(network: Network, flows: Float64Array) {
  const program = toLinearProgram(network);
  const rows = multiply(program.matrix, flows, new Float64Array(rowCount(network)));
  const outside = (values: Float64Array, lower: Float64Array, upper: Float64Array) =>
    values.filter((value, i) => value < lower[i] - 1e-6 || value > upper[i] + 1e-6);
  expect(flows).toHaveLength(columnCount(network));
  expect(outside(rows, program.rowLower, program.rowUpper)).toHaveLength(0);
  expect(outside(flows, program.columnLower, program.columnUpper)).toHaveLength(0);
}

describe('a planner’s model', () => {
  it.each<MethodName>([
    'pdnet',
    'pdnet-tuned',
    'network-simplex',
    'mehrotra',
    'affine',
    'simplex',
    'path-following',
    'barrier',
  ])('has the optimum of the program written by hand, by %s', (method) => {
    const optima = seeds(20).map((seed) => byHand(seed));
    expect(new Set(optima.map((value) => value === null)).size).toBe(2);
    optima.forEach((optimum, k) => {
      const { status, objective } = solve(networkOf(k + 1), { method });
      expect([status, objective]).toEqual([
        optimum === null ? 'infeasible' : 'optimal',
        near(optimum),
      ]);
    });
  });

  it('has it with several products too', () => {
    for (const seed of seeds(20)) {
      const problem = modelOf(randomPlanning(seed, 2));
      expect(solve(problem).objective).toEqual(near(byHand(seed, 2)));
      expect(solve(problem, { objective: 1 }).objective).toEqual(near(byHand(seed, 2, [0, 1])));
    }
  });

  it('has it in a file of several commodities whose comments are not read', () => {
    for (const seed of seeds(12)) {
      const lines = write(modelOf(randomPlanning(seed, 2)), 'multicommodity');
      const plain = lines.replaceAll(/^c @(?!objective).*\n/gm, '');
      expect(solve(parse(plain).problem).objective).toEqual(near(byHand(seed, 2)));
    }
  });

  it('gets dual values that prove the optimum of its own linear program', () => {
    for (const network of seeds(60).map(networkOf)) {
      const solution = solve(network, { method: 'network-simplex' });
      const { primal, dual, objective } = solution;
      if (!primal || !dual) continue;
      expectFeasible(network, primal);
      const program = toLinearProgram(network);
      const sign = program.sense === 'min' ? 1 : -1;
      const reduced = multiplyTransposed(program.matrix, dual, primal.slice()).map(
        (price, j) => program.cost[j] - price,
      );
      const bound = (prices: Float64Array, lower: Float64Array, upper: Float64Array) =>
        prices.reduce(
          (sum, price, i) =>
            price === 0 ? sum : sum + price * (sign * price > 0 ? lower : upper)[i],
          0,
        );
      const dualObjective =
        bound(dual, program.rowLower, program.rowUpper) +
        bound(reduced, program.columnLower, program.columnUpper);
      expect(dualObjective).toBeCloseTo(objective!, 6);
      const { z, w } = answerVectors(network, 0, solution)!;
      reduced.forEach((cost, arc) => expect(sign * (z[arc] - w[arc])).toBeCloseTo(cost, 8));
    }
  });

  it('shows no helper in any frame, and names one in the user’s terms', () => {
    const network = networkOf(seeds(9).find((seed) => byHand(seed) !== null)!);
    for (const method of ['pdnet', 'network-simplex', 'reference-point'] as const) {
      for (const { vectors } of iterate(network, { method, vectors: true })) {
        const { y, ...byArc } = vectors!;
        expect(y).toHaveLength(rowCount(network));
        for (const values of Object.values(byArc))
          expect(values).toHaveLength(columnCount(network));
      }
    }
    const entering = [...run(network, { method: 'network-simplex', watch: 'detail' })].flatMap(
      ({ detail }) => (detail?.kind === 'simplex' ? [arcName(network, detail.entering)] : []),
    );
    expect(entering.join()).toMatch(/Site \w’s spare supply/);
  });

  it('proves infeasibility with sums of the user’s own figures', () => {
    const kinds = new Set();
    for (const network of seeds(200).map(networkOf)) {
      const solution = solve(network, { method: 'network-simplex' });
      if (solution.certificate?.kind !== 'cut') continue;
      const [needed, available] = proofSums(network, 0, solution.certificate);
      for (const { terms, total } of [needed, available])
        expect(terms.reduce((sum, { value }) => sum + value, 0)).toBeCloseTo(total, 9);
      expect(needed.total).toBeGreaterThan(available.total);
      const sentence = explainVerdict(network, solution);
      expect(sentence).not.toMatch(/Node|undefined|NaN|∞/);
      kinds.add(/throughput limit|not open|exceeds/.exec(sentence)?.[0]);
    }
    expect(kinds.size).toBe(4);
  });

  it('has a frontier, compromises and whole plans on its own routes', () => {
    for (const seed of seeds(25)) {
      const network = networkOf(seed);
      const tradeOffs = analyseTradeOffs(network);
      if (tradeOffs.status !== 'optimal') {
        expect(frontier(network).status).toBe('infeasible');
        continue;
      }
      const valuesOf = (flows: Float64Array) =>
        objectivesOf(network).map(({ cost }) => near(dot(cost, flows)));
      expect(tradeOffs.payoff.ideal).toEqual([near(byHand(seed)), near(byHand(seed, 1, [0, 1]))]);
      tradeOffs.frontier!.corners.forEach((corner, edge) => {
        const flows = flowsOnFrontier(tradeOffs.frontier!, { edge, along: 0 });
        expectFeasible(network, flows);
        expect(corner).toEqual(valuesOf(flows));
      });
      const { primal, compromise } = solve(network, { reference: 'ideal' });
      expectFeasible(network, primal!);
      expect(compromise!.objectives).toEqual(valuesOf(primal!));
      const whole = nearestWholePlan(network, primal!);
      if (network.supply.every(Number.isInteger)) expectFeasible(network, whole!.flows);
      if (whole) expect(whole.objectives).toEqual(valuesOf(whole.flows));
    }
  });

  it('comes back whole from its own file format', () => {
    for (const seed of seeds(12)) {
      const network = networkOf(seed);
      for (const text of [write(network, 'dimacs'), writeDimacsAsStated(network)])
        expect(parse(text)).toMatchObject({ problem: network, warnings: [] });
      expect(parse(write(network, 'dimacs')).problem).toEqual(network);
      const products = modelOf(randomPlanning(seed, 3));
      expect(parse(write(products, 'multicommodity')).problem).toEqual(products);
    }
  });
});

describe('a plant, a depot and a shop', () => {
  const text = (comments: string) =>
    `${comments.replaceAll('@', '\nc @')}\np min 3 3\nn 1 10\nn 3 -7\na 1 2 0 -1 0.1\na 2 3 0 -1 1\na 1 3 0 -1 5`;
  const network = parse(text('@at-most 1 @throughput 2 4 @site-cost 1 1 0.2')).problem as Network;

  it('adds costs as decimals, prices the limit, and totals each site', () => {
    const { exactObjective, primal, dual } = solve(network);
    expect([exactObjective, [...primal!], dual![0], dual![3]]).toEqual([
      '20.8',
      [4, 4, 3],
      0,
      -3.9,
    ]);
    expect(siteTotals(network, primal!).map(({ handled, spare }) => [handled, spare])).toEqual([
      [7, 3],
      [4, 0],
      [7, null],
    ]);
  });

  it('takes the meaning of supplies from an option', () => {
    expect(solve(parse(text('')).problem).status).toBe('infeasible');
    expect(solve(parse(text(''), { supply: 'at-most' }).problem).objective).toBe(7.7);
    expect(solve(parse(write(network, 'dimacs'), { supply: 'exact' }).problem).status).toBe(
      'infeasible',
    );
  });

  it('names the option where supplies exceed demand, whatever the method', () => {
    const { problem } = parse(text(''));
    for (const method of ['pdnet', 'mehrotra', 'simplex'] as const)
      expect(writeSolution(problem, solve(problem, { method }), 'json')).toContain(
        '--supply at-most',
      );
  });

  it('believes the lines of a file whose comments no longer match them', () => {
    const { problem, warnings } = parse(
      write(network, 'dimacs').replace('a 4 2 0 4 0', 'a 4 2 0 7 0'),
    );
    expect(warnings).toMatchObject([{ serious: true }]);
    expect(solve(problem).objective).toBe(9.1);
  });

  it.each(['@at-most 4', '@throughput 2 -1', '@site-cost 1 2 5', '@place 1 91 0', '@closed 3 2'])(
    'refuses %s',
    (comment) => {
      expect(() => parse(text(comment))).toThrow(expect.objectContaining({ line: 2 }));
    },
  );

  it('keeps digits that a double cannot hold', () => {
    const long = parse(
      text('@at-most 1 @site-cost 1 1 1')
        .replace('-1 5', '3 9007199254740993')
        .replace('-1 1', '4 1'),
    ).problem;
    expect(solve(long).exactObjective).toBe('27021597764222990.4');
    expect(solve(parse(write(long, 'dimacs')).problem).exactObjective).toBe('27021597764222990.4');
  });
});
