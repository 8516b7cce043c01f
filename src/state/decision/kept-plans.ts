import type { Problem } from '../../model/problem.ts';
import { inForce, stillApplying, suppose, withoutWhatIfs } from '../../model/what-if.ts';
import { COMPROMISE_METHOD } from '../../solvers/methods.ts';
import { setParameter, useSession, type KeptPlan } from '../session.ts';
import { setReference, useDeciding } from './aspiration.ts';
import { carriedOver, fingerprintOf } from './fingerprint.ts';
import { shareOf, type Measure } from './measure.ts';
import { setWhatIfs } from './what-ifs.ts';

export type FoundPlan = Omit<KeptPlan, 'name' | 'note' | 'fingerprint' | 'whatIfs'>;

/** A kept plan, as it stands to the problem of today. */
export interface Kept extends KeptPlan {
  readonly letter: string;
  /** Today's problem, with this plan's what-ifs in place of those in force. */
  readonly problem: Problem;
  /** The problem has been edited since the plan was kept. */
  readonly outdated: boolean;
  /** It was kept under other what-ifs than those in force. */
  readonly elsewhere: boolean;
  /** By today's arcs or variables. Missing once some have been deleted or replaced. */
  readonly valuesToday?: Float64Array;
}

interface ValueChange {
  /** The arc or the variable. */
  readonly column: number;
  readonly before: number;
  readonly after: number;
}

/** Values in floating point differ by this much without meaning to. */
const SAME_VALUE = 1e-6;
/** In spans: a plan favours an objective that is this much nearer its best than another is. */
const LEANING = 0.15;
const AT_BEST = 1e-6;

/** A name that is taken gets a number. */
export function keepPlan(problem: Problem, plan: FoundPlan, wanted: string): void {
  useSession.setState(({ plans, whatIfs: supposed }) => {
    const taken = new Set(plans.map(({ name }) => name));
    let name = wanted;
    for (let number = 2; taken.has(name); number++) name = `${wanted} ${number}`;
    const whatIfs = inForce(problem, supposed);
    const about = { name, note: '', fingerprint: fingerprintOf(problem) };
    return { plans: [...plans, { ...plan, ...about, ...(whatIfs.length > 0 && { whatIfs }) }] };
  });
}

/** What marks a plan out, for a name until the user gives one. */
export function characterOf(objectives: readonly number[], measures: readonly Measure[]): string {
  const contested = [...measures.keys()].filter((q) => measures[q].best !== measures[q].worst);
  const shares = contested.map((q) => shareOf(objectives[q], measures[q]));
  const nearest = Math.min(...shares);
  if (Math.max(...shares) - nearest < LEANING) return 'Balanced';
  const { name } = measures[contested[shares.indexOf(nearest)]];
  return `${nearest < AT_BEST ? 'Best' : 'Favours'} ${name}`;
}

/** The kept plan that has these very values, for the problem as it is now. */
export function keptAs(kept: readonly Kept[], plan: FoundPlan | undefined): Kept | undefined {
  if (!plan) return undefined;
  const same = (value: number, column: number): boolean =>
    Math.abs(value - plan.flows[column]) <= SAME_VALUE;
  return kept.find(
    ({ outdated, elsewhere, valuesToday }) => !outdated && !elsewhere && valuesToday?.every(same),
  );
}

export function describePlan(index: number, words: Partial<Pick<KeptPlan, 'name' | 'note'>>): void {
  useSession.setState(({ plans }) => ({ plans: plans.with(index, { ...plans[index], ...words }) }));
}

/** Returns the way to put it back, which does nothing once another problem is open. */
export function removePlan(index: number): () => void {
  const { id, plans } = useSession.getState();
  const replacePlans = (next: readonly KeptPlan[]): void => {
    useDeciding.setState({ picked: [] });
    useSession.setState({ plans: next });
  };
  replacePlans(plans.toSpliced(index, 1));
  return () => {
    const now = useSession.getState();
    if (now.id === id) replacePlans(now.plans.toSpliced(index, 0, plans[index]));
  };
}

/** Asks again the question that gave the plan, leaving the reference point at `origin`. */
export function resumeFrom(plan: KeptPlan, origin: readonly number[]): void {
  const { weights, wholeUnits, limits, reservation } = plan;
  setWhatIfs(stillApplying(useSession.getState().problem, plan.whatIfs));
  useSession.setState({ weights, wholeUnits, limits, reservation });
  setParameter(COMPROMISE_METHOD, 'sigma', plan.sigma);
  setReference(plan.reference, origin);
}

/** A third pick takes the place of the second, so that one plan can be held against the rest. */
export function togglePick(index: number): void {
  useDeciding.setState(({ picked }) => ({
    picked: picked.includes(index)
      ? picked.filter((other) => other !== index)
      : [...picked.slice(0, 1), index],
  }));
}

export function reviewPlans(
  open: Problem,
  plans: readonly KeptPlan[],
  whatIfs?: KeptPlan['whatIfs'],
): Kept[] {
  const original = withoutWhatIfs(open, whatIfs);
  return plans.map((plan, index) => {
    const { problem } = suppose(original, stillApplying(original, plan.whatIfs));
    return {
      ...plan,
      letter: letterOf(index),
      problem,
      outdated: plan.fingerprint !== fingerprintOf(problem),
      elsewhere: fingerprintOf(problem) !== fingerprintOf(open),
      valuesToday: carriedOver(problem, plan.flows, plan.fingerprint),
    };
  });
}

/** The arcs or variables whose values differ, the largest change first. */
export function changesBetween(before: Float64Array, after: Float64Array): ValueChange[] {
  const changes = [];
  for (let column = 0; column < before.length; column++) {
    const same = Math.abs(after[column] - before[column]) <= SAME_VALUE;
    if (!same) changes.push({ column, before: before[column], after: after[column] });
  }
  return changes.sort((a, b) => Math.abs(b.after - b.before) - Math.abs(a.after - a.before));
}

/** The largest first. */
export function inUse(values: Float64Array): ValueChange[] {
  return changesBetween(new Float64Array(values.length), values);
}

/** A, B, … Z, AA, AB, … */
function letterOf(index: number): string {
  const last = String.fromCharCode(65 + (index % 26));
  return index < 26 ? last : letterOf(Math.floor(index / 26) - 1) + last;
}
