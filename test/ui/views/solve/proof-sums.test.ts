import { expect, it } from 'vitest';
import { solve } from '../../../../src/index.ts';
import { toLinearProgram } from '../../../../src/model/to-linear-program.ts';
import { proofSums } from '../../../../src/ui/views/solve/proof-sums.ts';
import { randomNetwork } from '../../../support/networks.ts';

it('shows terms that add up to each proof’s totals', () => {
  const kinds = new Set();
  for (let seed = 0; seed < 200; seed++) {
    const network = randomNetwork(seed);
    for (const problem of [network, toLinearProgram(network)]) {
      const { certificate } = solve(problem);
      if (!certificate || certificate.kind === 'bounds') continue;
      kinds.add(certificate.kind);
      const sums = proofSums(problem, 0, certificate);
      for (const { terms, total } of sums.filter(({ terms }) => terms.length > 0))
        expect(terms.reduce((sum, { value }) => sum + value, 0)).toBeCloseTo(total, 6);
      if ('needed' in certificate) expect(sums[0].total).toBeGreaterThan(sums[1].total);
      else expect(Math.abs(sums[0].total)).toBeCloseTo(Math.abs(certificate.costPerUnit), 6);
    }
  }
  expect(kinds).toEqual(new Set(['cut', 'cycle', 'farkas', 'ray']));
});
