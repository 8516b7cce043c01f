/** The most entries that a Cholesky factor may have: 400 MB of doubles. */
const MOST_FACTOR_ENTRIES = 50_000_000;
/** The normal matrix is held twice over while its rows are ordered, and the factor is larger yet. */
const MOST_NORMAL_ENTRIES = 15_000_000;

/** There will be no Cholesky factor: it cannot fit, would take too long, or has no kernel to run on. */
export class FactorRefused extends Error {
  constructor(readonly why: 'too-large' | 'too-slow' | 'no-webassembly') {
    super(`The Cholesky factorisation was refused: ${why}.`);
    this.name = 'FactorRefused';
  }

  /** Why a method stops, if it has no other way. */
  get reason(): 'too-large' | 'no-webassembly' {
    return this.why === 'too-slow' ? 'too-large' : this.why;
  }
}

/** Called with running counts, so that the refusal comes before the work and the memory. */
export function checkFactorSize(entries: number): void {
  if (entries > MOST_FACTOR_ENTRIES) throw new FactorRefused('too-large');
}

/** The same for the entries below the diagonal of the matrix that is to be factorised. */
export function checkNormalSize(entries: number): void {
  if (entries > MOST_NORMAL_ENTRIES) throw new FactorRefused('too-large');
}
