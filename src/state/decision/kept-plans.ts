import type { Network } from '../../model/network.ts';
import { setParameter, useSession, type KeptPlan } from '../session.ts';
import { setReference, useDeciding } from './aspiration.ts';
import { shareOf, type Measure } from './measure.ts';

export type FoundPlan = Omit<KeptPlan, 'name' | 'note' | 'fingerprint'>;

/** A kept plan, as it stands to the network of today. */
export interface Kept extends KeptPlan {
  readonly letter: string;
  /** The network has been edited since the plan was kept. */
  readonly outdated: boolean;
  /** By today's arcs. Missing once arcs have been deleted or rerouted. */
  readonly valuesToday?: Float64Array;
}

export interface ValueChange {
  readonly arc: number;
  readonly before: number;
  readonly after: number;
}

/** Flows that an interior point method found differ by this much without meaning to. */
const SAME_VALUE = 1e-6;
/** In spans: a plan favours an objective that is this much nearer its best than another is. */
const LEANING = 0.15;
const AT_BEST = 1e-6;

/** A name that is taken gets a number. */
export function keepPlan(network: Network, plan: FoundPlan, wanted: string): void {
  useSession.setState(({ plans }) => {
    const taken = new Set(plans.map(({ name }) => name));
    let name = wanted;
    for (let number = 2; taken.has(name); number++) name = `${wanted} ${number}`;
    return { plans: [...plans, { ...plan, name, note: '', fingerprint: fingerprintOf(network) }] };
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

/** The kept plan that has these very flows, on the network as it is now. */
export function keptAs(kept: readonly Kept[], plan: FoundPlan | undefined): Kept | undefined {
  if (!plan) return undefined;
  const same = (flow: number, arc: number): boolean =>
    Math.abs(flow - plan.flows[arc]) <= SAME_VALUE;
  return kept.find(({ outdated, valuesToday }) => !outdated && valuesToday?.every(same));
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
  useSession.setState({ weights: plan.weights, wholeUnits: plan.wholeUnits });
  setParameter('reference-point', 'sigma', plan.sigma);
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

export function reviewPlans(network: Network, plans: readonly KeptPlan[]): Kept[] {
  const today = fingerprintOf(network);
  return plans.map((plan, index) => {
    const outdated = plan.fingerprint !== today;
    const valuesToday = outdated ? carriedOver(network, plan) : plan.flows;
    const fits = valuesToday?.length === network.tail.length;
    return {
      ...plan,
      letter: letterOf(index),
      outdated,
      valuesToday: fits ? valuesToday : undefined,
    };
  });
}

/** The routes whose flows differ, the largest change first. */
export function changesBetween(before: Float64Array, after: Float64Array): ValueChange[] {
  const changes = [];
  for (let arc = 0; arc < before.length; arc++) {
    const same = Math.abs(after[arc] - before[arc]) <= SAME_VALUE;
    if (!same) changes.push({ arc, before: before[arc], after: after[arc] });
  }
  return changes.sort((a, b) => Math.abs(b.after - b.before) - Math.abs(a.after - a.before));
}

/** The busiest first. */
export function inUse(flows: Float64Array): ValueChange[] {
  return changesBetween(new Float64Array(flows.length), flows);
}

/** A, B, … Z, AA, AB, … */
function letterOf(index: number): string {
  const last = String.fromCharCode(65 + (index % 26));
  return index < 26 ? last : letterOf(Math.floor(index / 26) - 1) + last;
}

/** New arcs come last and carry nothing, so the old flows still apply if the old arcs all stand. */
function carriedOver(network: Network, { flows, fingerprint }: KeptPlan): Float64Array | undefined {
  const arcCount = network.tail.length;
  if (flows.length > arcCount) return undefined;
  if (!fingerprint.startsWith(`${routesHash(network, flows.length)}-`)) return undefined;
  const padded = new Float64Array(arcCount);
  padded.set(flows);
  return padded;
}

/** The routes, then the figures. Names and positions are no part of it. */
function fingerprintOf(network: Network): string {
  const { tail, supply, lower, capacity, objectives } = network;
  const senses = objectives.map(({ sense }) => Number(sense === 'max'));
  const figures = [supply, lower, capacity, senses, ...objectives.map(({ cost }) => cost)];
  return `${routesHash(network, tail.length)}-${hash(figures)}`;
}

function routesHash({ tail, head }: Network, arcCount: number): string {
  return hash([tail.subarray(0, arcCount), head.subarray(0, arcCount)]);
}

/** FNV-1a over the numbers' bytes. Adding 0 turns −0, which a saved file loses, into 0. */
function hash(lists: readonly ArrayLike<number>[]): string {
  const bytes = new DataView(new ArrayBuffer(8));
  let state = 0x811c9dc5;
  for (const list of lists) {
    for (let k = 0; k < list.length; k++) {
      bytes.setFloat64(0, list[k] + 0);
      for (let at = 0; at < 8; at++) state = Math.imul(state ^ bytes.getUint8(at), 0x01000193);
    }
  }
  return (state >>> 0).toString(36);
}
