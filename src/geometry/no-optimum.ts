/** Why a problem in the plane has no optimum, in a form that can be drawn. */
import type { Certificate } from '../model/solution.ts';
import type { Plane, Wall } from './plane.ts';
import { scaled, unit, type PlanePoint } from './point.ts';
import { slope, stretchWithin, type Polygon } from './polygon.ts';

/**
 * Walls that leave no point, of which none can be spared: by Helly's theorem, three at most. The
 * wall that first empties the region is needed, so it goes to the front and the search starts anew.
 * There may be several such sets: the walls of the solver's `proof` are tried first.
 */
export function conflictOf(plane: Plane, { empty }: Polygon, proof?: Certificate): Wall[] {
  const rank = (wall: Wall): number => Number(!mayBeIn(proof, wall));
  const walls = [...plane.walls].sort((a, b) => rank(a) - rank(b));
  const needed: Wall[] = [];
  while (empty && !leaveNoPoint(needed)) {
    const last = walls.find((_, k) => leaveNoPoint([...needed, ...walls.slice(0, k + 1)]));
    if (!last) return [];
    needed.push(last);
  }
  return needed;
}

/** The steepest direction in which the objective improves without end, if there is one. */
export function escapeOf({ walls, cost }: Plane, { empty, rays }: Polygon): PlanePoint | null {
  const steepestFirst = [unit(scaled(cost, -1)), ...rays]
    .filter((ray) => slope(cost, ray) < 0 && walls.every((wall) => slope(wall.normal, ray) <= 0))
    .sort((a, b) => slope(cost, a) - slope(cost, b));
  return empty ? null : (steepestFirst.at(0) ?? null);
}

function mayBeIn(proof: Certificate | undefined, { of, index }: Wall): boolean {
  if (proof?.kind === 'cut') return proof.arcs.includes(index);
  return proof?.kind === 'farkas' && (of === 'column' || proof.multipliers[index] !== 0);
}

function leaveNoPoint(walls: readonly Wall[]): boolean {
  return walls.length > 0 && walls.every((wall) => !stretchWithin(wall, walls));
}
