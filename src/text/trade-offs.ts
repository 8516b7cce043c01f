import { signOf } from '../model/network.ts';
import type { LimitedAnswer } from '../model/objective-limits.ts';
import { objectivesOf } from '../model/objectives.ts';
import type { Problem } from '../model/problem.ts';
import type { LimitConflict, NoTradeOffs } from '../model/trade-off.ts';
import { allOf } from './lists.ts';
import { figure } from './numbers.ts';
import { totalsOf } from './units.ts';

const DIGITS = 8;

export function explainNoTradeOffs(problem: Problem, { status, objective }: NoTradeOffs): string {
  const { name } = objectivesOf(problem)[objective];
  if (status === 'stopped') return `The best value of ${name} could not be proved.`;
  if (status === 'infeasible') {
    return problem.kind === 'lp'
      ? 'No plan meets all the constraints.'
      : 'No plan meets the supplies and demands within the bounds.';
  }
  const how = problem.kind === 'lp' ? '' : ', round a cycle of unlimited arcs';
  return `${name} can be improved without end${how}, so it has no ideal value.`;
}

/** Which limits cannot all hold, and the nearest that can. */
export function explainLimitConflict(problem: Problem, conflict: LimitConflict): string {
  const { objectives: atFault, asked, nearest, alone } = conflict;
  const loosened = (q: number, limits: LimitConflict['asked']): string =>
    limitPhrase(problem, q, roundedToHold(problem, q, limits[q] ?? NaN));
  const wanted = allOf(atFault.map((q) => limitPhrase(problem, q, asked[q] ?? NaN)));
  const moved = [...nearest.keys()].filter((q) => nearest[q] !== asked[q]);
  const offer = allOf(moved.map((q) => loosened(q, nearest)));
  const others = atFault.length > 1 ? atFault.filter((q) => alone[q] !== null) : [];
  return [
    atFault.length > 1 ? `These limits cannot all hold: ${wanted}.` : `No plan has ${wanted}.`,
    `The nearest that can hold ${moved.length > 1 ? 'are' : 'is'} ${offer}.`,
    ...(others.length > 0
      ? [`If just one gives way, it takes ${others.map((q) => loosened(q, alone)).join(', or ')}.`]
      : []),
  ].join(' ');
}

/** For each limit on one objective's optimum, whether it binds and at what price. */
export function explainLimits(
  problem: Problem,
  solution: LimitedAnswer,
  optimised: string,
): string[] {
  return (solution.limits ?? []).flatMap((limit, q) => {
    const price = solution.limitPrices?.[q];
    if (limit === null || typeof price !== 'number') return [];
    const phrase = limitPhrase(problem, q, limit);
    if (price === 0) return `The limit of ${phrase} costs nothing.`;
    const rate = figure(Number(Math.abs(price).toPrecision(4)));
    return `The limit of ${phrase} binds: each unit by which it is eased improves ${optimised} by up to ${rate}.`;
  });
}

function limitPhrase(problem: Problem, q: number, value: number): string {
  const { name, sense, unit } = totalsOf(problem)[q];
  return `${name} ${sense === 'min' ? 'at most' : 'at least'} ${figure(value, unit)}`;
}

/** Towards the worse, so that the limit holds if it is typed as it is printed. */
function roundedToHold(problem: Problem, q: number, value: number): number {
  const sign = signOf(objectivesOf(problem)[q].sense);
  const near = Number(value.toPrecision(DIGITS));
  if (sign * (value - near) <= 1e-13 * Math.abs(value)) return near;
  const step = 10 ** (Math.floor(Math.log10(Math.abs(value))) - DIGITS + 1);
  return Number((near + sign * step).toPrecision(DIGITS));
}
