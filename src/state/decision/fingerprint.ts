import type { Multicommodity } from '../../model/multicommodity.ts';
import type { Graph, Network } from '../../model/network.ts';
import { objectivesOf } from '../../model/objectives.ts';
import { columnCount } from '../../model/problem-facts.ts';
import type { Problem } from '../../model/problem.ts';

type Lists = readonly (ArrayLike<number> | undefined)[];

const known = new WeakMap<Problem, string>();

/**
 * The columns, then the figures: equal for two problems that have the same plans. Kept plans store
 * it, so that of a plain network must never change.
 */
export function fingerprintOf(problem: Problem): string {
  const fingerprint =
    known.get(problem) ?? `${columnsHash(problem, columnCount(problem))}-${hash(figures(problem))}`;
  known.set(problem, fingerprint);
  return fingerprint;
}

/** New columns come last and are 0, so an older plan's values still apply if its columns all stand. */
export function carriedOver(
  problem: Problem,
  values: Float64Array,
  fingerprint: string,
): Float64Array | undefined {
  const count = columnCount(problem);
  const fits = problem.kind === 'multicommodity' ? values.length === count : values.length <= count;
  if (!fits || !fingerprint.startsWith(`${columnsHash(problem, values.length)}-`)) return undefined;
  if (values.length === count) return values;
  const padded = new Float64Array(count);
  padded.set(values);
  return padded;
}

function columnsHash(problem: Problem, count: number): string {
  if (problem.kind !== 'lp')
    return hash([problem.tail.subarray(0, count), problem.head.subarray(0, count)]);
  return hash([new TextEncoder().encode(problem.columnNames.slice(0, count).join('\n'))]);
}

function figures(problem: Problem): Lists {
  const objectives = objectivesOf(problem);
  const aims = [
    objectives.map(({ sense }) => Number(sense === 'max')),
    ...objectives.map(({ cost }) => cost),
    unlessAll(
      0,
      objectives.map(({ constant = 0 }) => constant),
    ),
  ];
  if (problem.kind === 'lp') {
    const { matrix, rowLower, rowUpper, columnLower, columnUpper } = problem;
    const { start, row, value } = matrix;
    return [start, row, value, rowLower, rowUpper, columnLower, columnUpper, ...aims];
  }
  return [...amounts(problem), ...aims, ...restrictions(problem)];
}

function amounts(problem: Network | Multicommodity): Lists {
  const { lower, capacity } = problem;
  if (problem.kind === 'network')
    return [problem.supply, lower, capacity, unlessAll(0, problem.atMost)];
  const own = problem.commodities.flatMap((each) => [
    each.supply,
    each.capacity,
    unlessAll(0, each.atMost),
  ]);
  return [lower, capacity, ...own];
}

function restrictions({ arcStatus, throughput }: Graph): Lists {
  return [unlessAll(0, arcStatus), unlessAll(Infinity, throughput)];
}

function unlessAll(plain: number, list?: ArrayLike<number>): ArrayLike<number> | undefined {
  return list && Array.from(list).some((value) => value !== plain) ? list : undefined;
}

/** FNV-1a over the numbers' bytes. Adding 0 turns −0, which a saved file loses, into 0. */
function hash(lists: Lists): string {
  const bytes = new DataView(new ArrayBuffer(8));
  let state = 0x811c9dc5;
  for (const list of lists) {
    for (let k = 0; list && k < list.length; k++) {
      bytes.setFloat64(0, list[k] + 0);
      for (let at = 0; at < 8; at++) state = Math.imul(state ^ bytes.getUint8(at), 0x01000193);
    }
  }
  return (state >>> 0).toString(36);
}
