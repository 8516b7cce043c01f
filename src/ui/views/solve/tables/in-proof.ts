import type { Certificate } from '../../../../model/solution.ts';
import type { Selection } from '../../../../state/focus.ts';

/** The arcs, nodes, variables or constraints that a certificate names. */
export function inProof(
  certificate: Certificate | undefined,
  kind: Selection['kind'],
): Set<number> {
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
      return new Set(kind === 'row' ? nonZero(certificate.multipliers) : []);
    case 'ray':
      return new Set(kind === 'column' ? nonZero(certificate.direction) : []);
    case 'bounds':
      return new Set(kind === certificate.of ? [certificate.index] : []);
    default:
      return new Set();
  }
}

function nonZero(vector: Float64Array): number[] {
  return [...vector.keys()].filter((index) => vector[index] !== 0);
}
