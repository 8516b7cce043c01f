import type { CutCertificate, FarkasCertificate } from '../../model/solution.ts';
import { outcomeOf, type Quantities, type Scope } from './scope.ts';

/** Of the proof that there is no feasible plan. */
export const ofProof: Quantities = {
  infeasible: (scope) => Number(outcomeOf(scope)?.solution.status === 'infeasible'),
  needed: (scope) => proofOf(scope)?.needed,
  available: (scope) => proofOf(scope)?.available,
  'proof-size': (scope) => partsOf(scope)?.length,
  'proof-row': (scope) => (partsOf(scope)?.[(scope.nth ?? NaN) - 1] ?? NaN) + 1,
  'row-multiplier': (scope) => {
    const proof = proofOf(scope);
    return proof?.kind === 'farkas' ? proof.multipliers[(scope.nth ?? NaN) - 1] : undefined;
  },
};

function proofOf(scope: Scope): CutCertificate | FarkasCertificate | undefined {
  const proof = outcomeOf(scope)?.solution.certificate;
  return proof?.kind === 'cut' || proof?.kind === 'farkas' ? proof : undefined;
}

/** A cut's nodes, or the constraints that have a multiplier. */
function partsOf(scope: Scope): ArrayLike<number> | undefined {
  const proof = proofOf(scope);
  if (proof?.kind !== 'farkas') return proof?.nodes;
  return [...proof.multipliers.keys()].filter((row) => proof.multipliers[row] !== 0);
}
