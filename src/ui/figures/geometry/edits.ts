import { tickStep } from 'd3-array';
import { setCapacity, setCost, setLower } from '../../../model/edit.ts';
import { givenArcCount, signOf } from '../../../model/network.ts';
import { statedObjectives, withObjectives } from '../../../model/objectives.ts';
import type { Problem } from '../../../model/problem.ts';
import { lift, type Plane, type Wall } from '../../../geometry/plane.ts';
import { length, scaled, unit, type PlanePoint } from '../../../geometry/point.ts';
import { isInside } from '../../../geometry/polygon.ts';
import type { PlaneScene } from './scene.ts';

/** The objective's coefficients come in steps of about this share of their size. */
const COST_STEPS = 60;

/** Of a network, the bounds of the user's own arcs; a maximum flow's return arc is not one. */
export function canMove(problem: Problem, wall: Wall): boolean {
  return problem.kind === 'network'
    ? wall.of === 'column' && wall.index < givenArcCount(problem)
    : problem.kind === 'lp';
}

export function canTurn(problem: Problem): boolean {
  return problem.kind === 'lp' || (problem.kind === 'network' && !problem.posedAs);
}

/**
 * The problem with this wall's bound at a multiple of `step`. It stops short of the opposite bound,
 * since a variable that became fixed would take the plane away with it.
 */
export function withBound(
  { problem, plane }: PlaneScene,
  wall: Wall,
  wanted: number,
  step: number,
): Problem {
  const { of, index, side, isEquation } = wall;
  const fields = { lower: `${of}Lower`, upper: `${of}Upper` } as const;
  const [lower, upper] = Object.values(fields).map((field) => plane.program[field][index]);
  const limited =
    side === 'lower' ? Math.min(wanted, upper - step) : Math.max(wanted, lower + step);
  const value = rounded(isEquation ? wanted : limited, step);
  if (value === wall.bound) return problem;
  if (problem.kind === 'network') {
    return (side === 'lower' ? setLower : setCapacity)(problem, index, value);
  }
  return (isEquation ? Object.values(fields) : [fields[side]]).reduce(
    (program, field) => ({ ...program, [field]: program[field].with(index, value) }),
    problem.kind === 'lp' ? problem : plane.program,
  );
}

/**
 * The problem whose objective improves fastest in this direction, as steeply as before. Only the
 * costs of the two variables on the axes change.
 */
export function withObjective(
  { problem, plane }: PlaneScene,
  objective: number,
  better: PlanePoint,
): Problem {
  const { program, axes, cost } = plane;
  const size = length(cost) || 1;
  const wanted = scaled(unit(better), -size);
  const step = tickStep(0, size, COST_STEPS);
  return axes.reduce((edited, column, axis): Problem => {
    const change = signOf(program.sense) * (wanted[axis] - cost[axis]);
    const value = rounded(program.cost[column] + change, step);
    if (edited.kind === 'network') {
      const atSites = program.cost[column] - statedObjectives(problem)[objective].cost[column];
      return setCost(edited, objective, column, Number((value - atSites).toPrecision(12)));
    }
    if (edited.kind !== 'lp') return edited;
    if (objective === 0) return { ...edited, cost: edited.cost.with(column, value) };
    const all = statedObjectives(edited);
    const turned = { ...all[objective], cost: all[objective].cost.with(column, value) };
    return withObjectives(edited, all.with(objective, turned));
  }, problem);
}

/** The methods take a start that breaks a row, but none on or beyond a variable's own bound. */
export function startAt(plane: Plane, point: PlanePoint): Float64Array | null {
  const bounds = plane.walls.filter((wall) => wall.of === 'column');
  return isInside(bounds, point) ? lift(plane, point) : null;
}

function rounded(value: number, step: number): number {
  return Number((Math.round(value / step) * step).toPrecision(12)) + 0;
}
