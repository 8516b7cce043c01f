import type { Problem } from '../../../../model/problem.ts';
import type { Datum } from '../../../../model/sensitivity.ts';
import type { Certificate } from '../../../../model/solution.ts';
import type { Selection } from '../../../../state/focus.ts';
import { selectionOf } from '../sensitivity/chosen-datum.ts';

/** The arcs, nodes, variables or constraints that a certificate names. */
export function inProof(
  problem: Problem,
  certificate: Certificate | undefined,
  kind: Selection['kind'],
): Set<number> {
  const among = (of: Datum['of'], indices: number[]): Set<number> =>
    new Set(
      indices
        .map((index) => selectionOf(problem, { of, index }))
        .flatMap((part) => (part.kind === kind ? [part.index] : [])),
    );
  switch (certificate?.kind) {
    case 'cut':
      return new Set(
        kind === 'arc'
          ? certificate.arcs
          : [...certificate.nodes, ...(certificate.limitedSites ?? [])],
      );
    case 'cycle':
      return new Set(kind === 'arc' ? certificate.arcs : []);
    case 'farkas':
      return among('row', nonZero(certificate.multipliers));
    case 'ray':
      return among('column', nonZero(certificate.direction));
    case 'bounds':
      return among(certificate.of, [certificate.index]);
    default:
      return new Set();
  }
}

function nonZero(vector: Float64Array): number[] {
  return [...vector.keys()].filter((index) => vector[index] !== 0);
}
