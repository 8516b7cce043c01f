import { InputError } from '../../model/input-error.ts';
import type { LinearProgram } from '../../model/linear-program.ts';
import { warnOfCaseTwins } from '../linear/doubtful-names.ts';
import { NamePool, nameRows } from '../linear/names.ts';
import { ATTRIBUTES, attributeFault } from '../linear/objectives.ts';
import { asBound, ProgramBuilder } from '../linear/program-builder.ts';
import { excerpt, nameFromFile, type Reading, type ReadOptions } from '../reading.ts';
import { TypedConstraints } from './constraints.ts';
import { type Linear, readChain } from './expression.ts';
import type { TypedObjective } from './objective.ts';
import { outlineOf } from './outline.ts';
import { plainText } from './plain-text.ts';
import { Variables } from './variables.ts';
import { lacksSense, notationOf } from './words.ts';

export const VERBATIM = 'as-written';
const MOST_CHARACTERS = 20_000_000;

interface TypedReading extends Reading<LinearProgram> {
  /** The line on which each objective and each row starts. */
  readonly lines: { readonly objectives: readonly number[]; readonly rows: readonly number[] };
}

/** Reads a linear program as people write it: on slides, in LaTeX, and for lp_solve or LINDO. */
export function readAlgebra(text: string, options: ReadOptions = {}): TypedReading {
  if (text.length > MOST_CHARACTERS)
    throw new InputError('Algebra is read up to 20 MB. Write this model as MPS or CPLEX LP.', 1);
  const model = new ProgramBuilder();
  let plain = plainText(text, (comment, line) => model.annotate(comment, line));
  if (lacksSense(plain) && !/\b(?:max|min)/i.test(plain)) {
    plain = `min: ${plain}`;
    const message = 'The objective has no "max:" or "min:", and is minimised, as in lp_solve.';
    model.warnings.add('sense', { message, assumed: true });
  }
  const isVerbatim = model.annotations.some(({ keyword }) => keyword === VERBATIM);
  const variables = new Variables(plain, notationOf(plain), model.warnings, isVerbatim);
  const outline = outlineOf(plain, variables);
  const sums = outline.objectives.map((objective) => sumOf(objective, variables));
  const constraints = new TypedConstraints(variables);
  outline.objectives.forEach(({ symbol }, k) => symbol && constraints.define(symbol, sums[k]));
  for (const constraint of outline.constraints) constraints.read(constraint);
  variables.refuseProducts((name) => constraints.bounds.has(name));

  model.name = outline.title;
  for (const name of variables.ordered()) model.column(name, variables.met.get(name) ?? 1);
  const names = new NamePool([]);
  outline.objectives.forEach((objective, k) =>
    addObjective(model, { ...objective, name: names.fresh(objective.name ?? 'obj') }, sums[k]),
  );
  for (const { label = '', line, terms, lower, upper } of constraints.rows) {
    const row = model.addRow(label, line);
    for (const [name, value] of terms) model.addEntry(row, model.column(name, line), value);
    [model.rowLower[row], model.rowUpper[row]] = [asBound(lower), asBound(upper)];
    model.checkBounds(model.rowLower[row], model.rowUpper[row], line);
  }
  nameRows(model.rowNames, model.warnings);
  constraints.bounds.settle(model);
  if (!isVerbatim) warnOfStrays(model, variables, constraints, sums);
  const lines = {
    objectives: outline.objectives.map(({ sum }) => sum.line),
    rows: constraints.rows.map(({ line }) => line),
  };
  return { ...model.build(nameFromFile(options)), lines };
}

function sumOf({ sum }: TypedObjective, variables: Variables): Linear {
  variables.line = sum.line;
  if (!sum.text && variables.notation !== 'lp_solve')
    throw new InputError('Expected the objective, such as "3x + 2y".', sum.line);
  const { sides, relations } = readChain({ ...sum, text: sum.text || '0' }, variables);
  if (relations.length > 0) {
    const advice = 'Put each constraint on a line of its own, or after a semicolon.';
    throw new InputError(`An objective cannot hold "${relations[0]}". ${advice}`, sum.line);
  }
  if (![sides[0].constant, ...sides[0].terms.values()].every(Number.isFinite))
    throw new InputError("The objective's numbers must be finite.", sum.line);
  return sides[0];
}

function addObjective(
  model: ProgramBuilder,
  { name, unit = '', sense, sum: { line } }: TypedObjective & { name: string },
  { terms, constant }: Linear,
): void {
  const objective = Object.assign(model.addObjective(name, line), { unit, sense, constant });
  for (const [variable, value] of terms)
    model.addCost(objective, model.column(variable, line), value);
  const rank = model.annotations.findLast(
    ({ keyword, values }) => keyword === 'rank' && values[0] === name,
  );
  for (const [word, key] of Object.entries(ATTRIBUTES)) {
    const stated = rank?.values.slice(1).find((value) => value.startsWith(`${word}=`));
    if (stated === undefined) continue;
    const fault = attributeFault(
      key,
      (objective.rank[key] = Number(stated.slice(word.length + 1))),
    );
    if (fault) throw new InputError(fault, rank?.line);
  }
}

/** A slip of the finger makes a new variable, and with it another problem. */
function warnOfStrays(
  model: ProgramBuilder,
  variables: Variables,
  { onTheLeft, bounds }: TypedConstraints,
  objectives: readonly Linear[],
): void {
  const inRows = model.inRows();
  const isCosted = (name: string): boolean => objectives.some(({ terms }) => terms.has(name));
  const isSettled = (name: string, j: number): boolean =>
    inRows[j] === 1 && (variables.notation !== 'textbook' || isCosted(name) || bounds.has(name));
  warnOfCaseTwins(
    model.columns,
    Uint8Array.from(model.columns, ([name, j]) => Number(isSettled(name, j))),
    model.warnings,
  );
  for (const [name, j] of model.columns) {
    if (isCosted(name)) continue;
    const line = variables.met.get(name);
    if (!inRows[j]) {
      const message = `${excerpt(name)} is in no constraint, nor in the objective.`;
      model.warnings.add('unused', { message, line });
    } else if (!onTheLeft.has(name) && !isSettled(name, j)) {
      const message = `${excerpt(name)} stands only on the right of a constraint, and was read as a variable. If it is an amount, write the number.`;
      model.warnings.add('right side', { message, line, serious: true });
    }
  }
}
