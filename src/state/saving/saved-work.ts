import * as v from 'valibot';
import { formatsFor } from '../../formats/formats.ts';
import { readProblem } from '../../formats/read.ts';
import { writeProblem } from '../../formats/write.ts';
import { LAYERS } from '../../model/figure-parts.ts';
import { InputError } from '../../model/input-error.ts';
import type { Problem } from '../../model/problem.ts';
import type { MethodName } from '../../model/solution.ts';
import { stillApplying, suppose, withoutWhatIfs } from '../../model/what-if.ts';
import { checkValue, type ParameterValues } from '../../solvers/check-parameters.ts';
import { methodNames, methods, type Method } from '../../solvers/methods.ts';
import { TABS, VIEWS } from '../views.ts';
import { savedWhatIfs } from './saved-what-ifs.ts';
import type { Snapshot } from './snapshot.ts';
import { typedComment, withSavedTyped } from './typed-source.ts';
import { NEWER_VERSION, SAVE_FORMAT, SAVE_VERSION } from './version.ts';

const finite = v.pipe(v.number(), v.finite());
const positive = v.pipe(finite, v.gtValue(0));
const whole = v.pipe(v.number(), v.integer());
const count = v.pipe(whole, v.minValue(0));
const numbers = v.array(finite);
const vector = v.union([
  v.instance(Float64Array),
  v.pipe(
    numbers,
    v.transform((values) => Float64Array.from(values)),
  ),
]);
const method = v.picklist(methodNames);
const parameters = v.record(v.string(), v.union([finite, v.string(), v.boolean()]));

const conditions = {
  limits: v.optional(v.array(v.nullable(finite))),
  reservation: v.optional(numbers),
  whatIfs: v.optional(savedWhatIfs),
};

const plan = v.object({
  ...conditions,
  name: v.string(),
  note: v.string(),
  reference: numbers,
  weights: numbers,
  sigma: finite,
  wholeUnits: v.boolean(),
  objectives: numbers,
  flows: vector,
  fingerprint: v.string(),
});

const share = v.pipe(finite, v.minValue(0), v.maxValue(1));
const turn = v.optional(v.object({ yaw: finite, pitch: finite }));
const viewpoint = v.object({
  stage: v.optional(v.union([v.string(), v.literal(0), v.literal(-1)])),
  polytope: turn,
  surface: turn,
  zoom: v.optional(v.object({ k: positive, x: finite, y: finite })),
  byHand: v.optional(
    v.object({
      x: v.string(),
      y: v.string(),
      z: v.string(),
      sigma: share,
      stepFactor: share,
      separate: v.boolean(),
    }),
  ),
});

const choices = v.object({
  view: v.picklist(VIEWS),
  tab: v.picklist(TABS),
  method,
  parameters: v.record(method, parameters),
  objective: count,
  step: v.optional(count),
  layers: v.optional(v.object({ shown: v.array(v.picklist(LAYERS)), mu: v.nullable(positive) })),
  viewpoint: v.optional(viewpoint),
  start: v.optional(vector),
  reference: v.optional(numbers),
  weights: v.optional(numbers),
  ...conditions,
  wholeUnits: v.optional(v.boolean()),
  references: v.array(numbers),
  plans: v.array(plan),
  contenders: v.optional(v.array(v.object({ method, parameters }))),
  lesson: v.optional(v.object({ id: v.string(), step: whole, source: v.optional(v.string()) })),
  warnings: v.array(
    v.object({
      message: v.string(),
      line: v.optional(count),
      serious: v.optional(v.boolean()),
      assumed: v.optional(v.boolean()),
    }),
  ),
});

const envelope = v.looseObject({ format: v.literal(SAVE_FORMAT), version: count });

/** The problem is kept as the text of its own file format, which later versions must read anyway. */
export function problemText(problem: Problem): string {
  return writeProblem(problem, formatsFor(problem)[0]) + typedComment(problem);
}

export function writeSavedWork({ problem, ...rest }: Snapshot): string {
  const saved = {
    format: SAVE_FORMAT,
    version: SAVE_VERSION,
    ...rest,
    problem: problemText(withoutWhatIfs(problem, rest.whatIfs)),
  };
  return JSON.stringify(saved, (_, value: unknown) =>
    value instanceof Float64Array ? Array.from(value) : value,
  );
}

export function looksLikeSavedWork(text: string): boolean {
  return /^\s*\{/.test(text) && /"format"\s*:\s*"central-path"/.test(text);
}

export function readSavedWork(text: string): Snapshot {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    throw damaged('it is cut short, or is not JSON');
  }
  const saved = parse(envelope, json);
  checkVersion(saved.version);
  return toSnapshot(saved, parse(v.object({ problem: v.string() }), saved).problem);
}

export function checkVersion(version: number): void {
  if (version > SAVE_VERSION) throw new InputError(NEWER_VERSION);
}

/** Checks choices that came from outside, and reads their problem. */
export function toSnapshot(unchecked: unknown, problemSource: Uint8Array | string): Snapshot {
  const checked = parse(choices, unchecked);
  const chosen = Object.entries(checked.parameters) as [MethodName, ParameterValues][];
  const problem = readSavedProblem(problemSource);
  return {
    ...checked,
    parameters: Object.fromEntries(chosen.map(([name, values]) => [name, fitted(name, values)])),
    problem,
    ...(checked.whatIfs && suppose(problem, stillApplying(problem, checked.whatIfs))),
  };
}

function fitted(name: MethodName, values: ParameterValues): ParameterValues {
  const { parameters: table }: Method = methods[name];
  return Object.fromEntries(
    Object.entries(values).map(([key, value]) => {
      if (!Object.hasOwn(table, key)) throw damaged(`${name} has no parameter "${key}"`);
      return [key, checkValue(key, table[key], value)];
    }),
  );
}

function readSavedProblem(source: Uint8Array | string): Problem {
  try {
    return withSavedTyped(readProblem(source).problem, source);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`Its problem is damaged. ${error.message}`);
  }
}

function parse<Schema extends v.GenericSchema>(
  schema: Schema,
  input: unknown,
): v.InferOutput<Schema> {
  const result = v.safeParse(schema, input, { abortEarly: true });
  if (result.success) return result.output;
  throw damaged(`"${v.getDotPath(result.issues[0]) ?? 'format'}" is missing or wrong`);
}

function damaged(cause: string): InputError {
  return new InputError(`It is damaged: ${cause}.`);
}
