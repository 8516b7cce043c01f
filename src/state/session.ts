import { temporal } from 'zundo';
import { create } from 'zustand';
import type { Diagnostic } from '../model/input-error.ts';
import type { Network } from '../model/network.ts';
import type { ParameterTable, ParameterValue } from '../model/parameter.ts';
import type { Problem } from '../model/problem.ts';
import type { MethodName } from '../model/solution.ts';
import type { Limits } from '../model/trade-off.ts';
import { inForce, type WhatIf } from '../model/what-if.ts';
import type { ParameterValues } from '../solvers/check-parameters.ts';
import { defaultMethod, methods, whyNot } from '../solvers/methods.ts';
import { columnCount, objectiveCount } from '../model/problem-facts.ts';
import type { Tab, View } from './views.ts';

/** A plan that the decision maker kept, with what it was found from. Lists are by objective. */
export interface KeptPlan extends Pick<Work, 'limits' | 'reservation' | 'whatIfs'> {
  readonly name: string;
  readonly note: string;
  readonly reference: readonly number[];
  readonly weights: readonly number[];
  readonly sigma: number;
  readonly wholeUnits: boolean;
  readonly objectives: readonly number[];
  /** By arc or variable, in the problem as it was when the plan was kept. */
  readonly flows: Float64Array;
  /** Of that problem with its what-ifs, to tell whether it has been edited since. */
  readonly fingerprint: string;
}

/** One of the runs that the Compare view sets side by side. */
export interface Contender {
  readonly method: MethodName;
  readonly parameters: ParameterValues;
}

/** All that the user has made or chosen for one problem: what links, files and storage hold. */
export interface Work {
  readonly problem: Problem;
  readonly view: View;
  readonly tab: Tab;
  readonly method: MethodName;
  /** Only the values that the user set. */
  readonly parameters: Partial<Record<MethodName, ParameterValues>>;
  readonly objective: number;
  readonly start?: Float64Array;
  readonly reference?: readonly number[];
  readonly weights?: readonly number[];
  readonly limits?: Limits;
  /** The barely acceptable levels, which set Decide's weights. */
  readonly reservation?: readonly number[];
  /** They have been made in `problem`, and hold what each figure was. */
  readonly whatIfs?: readonly WhatIf[];
  /** Whether Decide shows the nearby plan in whole units. */
  readonly wholeUnits?: boolean;
  /** Earlier reference points, oldest first. */
  readonly references: readonly (readonly number[])[];
  readonly plans: readonly KeptPlan[];
  readonly contenders?: readonly Contender[];
  /** A lesson that is not one of ours travels with its text, as `source`. */
  readonly lesson?: { readonly id: string; readonly step: number; readonly source?: string };
  /** What the reader had to say about the file that the problem came from. */
  readonly warnings: readonly Diagnostic[];
}

export interface Session extends Work {
  /** New with each problem that is opened, and unchanged by edits. */
  readonly id: string;
  /** It was pasted, so no file or example stands behind it. */
  readonly onlyCopy?: boolean;
}

const UNDO_LIMIT = 100;

export const emptyNetwork: Network = {
  kind: 'network',
  name: 'New network',
  nodeCount: 0,
  firstNodeNumber: 1,
  tail: new Int32Array(),
  head: new Int32Array(),
  supply: new Float64Array(),
  lower: new Float64Array(),
  capacity: new Float64Array(),
  objectives: [{ name: 'Cost', unit: '', sense: 'min', cost: new Float64Array() }],
};

/** Undo and redo, through `useSession.temporal`, cover the problem and its what-ifs alone. */
export const useSession = create<Session>()(
  temporal(() => freshSession(emptyNetwork), {
    partialize: ({ problem, whatIfs }) => ({ problem, whatIfs }),
    equality: (before, after) => before.problem === after.problem,
    limit: UNDO_LIMIT,
  }),
);

export function openWork(work: Partial<Session> & Pick<Work, 'problem'>): void {
  const session = { ...freshSession(work.problem), ...work };
  useSession.setState({ ...session, ...choicesThatFit(session) }, true);
  useSession.temporal.getState().clear();
}

/** Changes the open problem, as one step of undo. Moving or naming nodes does not solve anew. */
export function editProblem(problem: Problem, whatIfs = useSession.getState().whatIfs): void {
  const edit = { problem, whatIfs: whatIfs && inForce(problem, whatIfs) };
  useSession.setState((session) => ({ ...edit, ...choicesThatFit({ ...session, problem }) }));
}

export function undo(): void {
  useSession.temporal.getState().undo();
  useSession.setState(choicesThatFit);
}

export function redo(): void {
  useSession.temporal.getState().redo();
  useSession.setState(choicesThatFit);
}

export function setParameter(method: MethodName, name: string, value: ParameterValue): void {
  useSession.setState(({ parameters }) => ({
    parameters: { ...parameters, [method]: { ...parameters[method], [name]: value } },
  }));
}

/** A value for every parameter of the method: the user's, or else the workbench's default. */
export function parameterValues(method: MethodName, chosen: ParameterValues = {}): ParameterValues {
  const table: ParameterTable = methods[method].parameters;
  return Object.fromEntries(
    Object.entries(table).map(([name, parameter]) => [
      name,
      chosen[name] ?? parameter.workbenchDefault ?? parameter.default,
    ]),
  );
}

export function newId(): string {
  return crypto.getRandomValues(new Uint32Array(2)).join('-');
}

function freshSession(problem: Problem): Session {
  return {
    id: newId(),
    problem,
    view: 'solve',
    tab: 'picture',
    method: defaultMethod(problem),
    parameters: {},
    objective: 0,
    references: [],
    plans: [],
    warnings: [],
  };
}

/** An edit may take away what a choice referred to. */
function choicesThatFit(work: Work): Partial<Work> {
  const { problem, method, objective, start, reference, weights, limits, reservation } = work;
  const count = objectiveCount(problem);
  return {
    method: whyNot(method, problem) ? defaultMethod(problem) : method,
    objective: objective < count ? objective : 0,
    start: start?.length === columnCount(problem) ? start : undefined,
    reference: reference?.length === count ? reference : undefined,
    weights: weights?.length === count ? weights : undefined,
    limits: limits?.length === count ? limits : undefined,
    reservation: reservation?.length === count ? reservation : undefined,
  };
}
