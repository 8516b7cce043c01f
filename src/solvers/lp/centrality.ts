import type { Centrality, Neighbourhood } from '../../model/step-detail.ts';
import type { Walker } from './walker.ts';

const HALVINGS = 44;

/** Of the point that a step of this length along the walker's direction would reach. */
export function centrality({ point, direction, pairs }: Walker, step = 0): Centrality {
  let [sum, squares, least] = [0, 0, Infinity];
  for (const j of pairs) {
    const product = (point.x[j] + step * direction.x[j]) * (point.z[j] + step * direction.z[j]);
    sum += product;
    squares += product * product;
    least = Math.min(least, product);
  }
  if (pairs.length === 0) return { deviation: 0, least: 1 };
  const mu = sum / pairs.length;
  return { deviation: Math.sqrt(Math.max(0, squares / mu ** 2 - pairs.length)), least: least / mu };
}

export function isWithin({ deviation, least }: Centrality, { norm, size }: Neighbourhood): boolean {
  return norm === 'two' ? deviation <= size : least >= size;
}

/** The longest step, up to 1, that ends inside the neighbourhood. */
export function longestWithin(walker: Walker, neighbourhood: Neighbourhood): number {
  const boundary = Math.min(walker.boundary('x'), walker.boundary('z'));
  const fits = (step: number): boolean => isWithin(centrality(walker, step), neighbourhood);
  if (boundary > 1 + 1e-9 && fits(1)) return 1;
  // A step all the way to the boundary would leave nothing to divide by.
  let [inside, outside] = [0, Math.min(1, boundary) * (1 - 1e-9)];
  for (let k = 0; k < HALVINGS; k++) {
    const middle = (inside + outside) / 2;
    if (fits(middle)) inside = middle;
    else outside = middle;
  }
  return inside;
}
