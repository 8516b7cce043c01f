import { useEffect, useState } from 'react';
import type { MatrixApi } from '../../../../workers/matrix.ts';
import { ORDERINGS, type Ordering } from '../../../linalg/ordering.ts';
import type { SparseMatrix } from '../../../linalg/sparse-matrix.ts';
import { LatestWorker } from '../../../state/latest-worker.ts';
import { messageOf } from '../../../state/notices.ts';
import type { FactorPicture } from '../../../layout/factor-picture.ts';

/** By ordering: its picture, or why there is none. Absent while it is being worked out. */
export type Factors = Partial<Record<Ordering, FactorPicture | string>>;

/** Minimum fill is much the slowest, so the others do not wait for it. */
const QUICKEST_FIRST = ORDERINGS.toSorted(
  (a, b) => Number(a === 'minimum-fill') - Number(b === 'minimum-fill'),
);

const worker = new LatestWorker<MatrixApi>(
  () => new Worker(new URL('../../../../workers/matrix.ts', import.meta.url), { type: 'module' }),
);
const known = new WeakMap<SparseMatrix, Factors>();

export function useFactors(matrix: SparseMatrix): Factors {
  const [, setNewest] = useState<Factors>();
  useEffect(() => {
    void findMissing(matrix, setNewest);
    return () => worker.cancel();
  }, [matrix]);
  return known.get(matrix) ?? {};
}

async function findMissing(
  matrix: SparseMatrix,
  onFound: (factors: Factors) => void,
): Promise<void> {
  for (const ordering of QUICKEST_FIRST) {
    if (known.get(matrix)?.[ordering]) continue;
    const found = await worker
      .request((api) => api.pictureFactor(matrix, ordering))
      .catch(messageOf);
    if (found === undefined) return;
    const factors = { ...known.get(matrix), [ordering]: found };
    known.set(matrix, factors);
    onFound(factors);
  }
}
