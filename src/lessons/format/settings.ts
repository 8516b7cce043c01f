import { InputError } from '../../model/input-error.ts';
import { checkValue } from '../../solvers/check-parameters.ts';
import { methodNames, methods, type Method } from '../../solvers/methods.ts';
import { LITS, LAYERS } from '../../model/figure-parts.ts';
import { gallery } from '../../model/gallery.ts';
import { PANELS, type LessonRun, type PageSettings } from '../lesson.ts';
import { readExpression } from './expression.ts';
import { oneOf } from './one-of.ts';

type Readers = {
  readonly [Name in keyof PageSettings]-?: (
    text: string,
    runs: readonly string[],
  ) => PageSettings[Name];
};

const exampleIds = gallery.map(({ id }) => id);

const readers: Readers = {
  example: (text) => oneOf('example', text, exampleIds),
  use: (text, runs) => oneOf('run', text, runs),
  show: (text) => listOf(text).map((word) => oneOf('panel', word, PANELS)),
  layers: (text) => listOf(text).map((word) => oneOf('layer', word, LAYERS)),
  at: readExpression,
  play: (text) => oneOf('value', text, ['yes', 'no']) === 'yes',
  light: (text) => oneOf('light', text, LITS),
  stage: (text) => text,
  select: readExpression,
  mu: readExpression,
  weight: readExpression,
  reference: (text, runs) => {
    const values = listOf(text).map((value) => readExpression(value, runs));
    if (values.length !== 2) throw new InputError('A reference point is two values and a comma.');
    return values;
  },
};

export const settingNames = Object.keys(readers) as (keyof PageSettings)[];

export function readSetting(
  name: string,
  text: string,
  runs: readonly string[],
): Partial<PageSettings> {
  return { [name]: readers[oneOf('setting', name, settingNames)](text, runs) };
}

/** Reads such as `affine, safetyFactor = 0.5, start = 1 1`. */
export function readRun(text: string): LessonRun {
  const [methodName = '', ...assignments] = listOf(text);
  const method = oneOf('method', methodName, methodNames);
  const { start, ...given } = Object.fromEntries(assignments.map(readAssignment));
  const { parameters: table }: Method = methods[method];
  const parameters = Object.entries(given).map(([name, value]) => [
    name,
    checkValue(name, table[oneOf('parameter', name, Object.keys(table))], value),
  ]);
  return {
    method,
    parameters: Object.fromEntries(parameters),
    start: start === undefined ? undefined : readStart(start),
  };
}

function readAssignment(text: string): [string, string] {
  const parts = text.split('=').map((part) => part.trim());
  if (parts.length !== 2) throw new InputError(`Write a parameter as name = value, not "${text}".`);
  return [parts[0], parts[1]];
}

function readStart(text: string): Float64Array {
  const start = Float64Array.from(text.split(/\s+/), (word) => (word ? Number(word) : NaN));
  if (start.every(Number.isFinite)) return start;
  throw new InputError(
    `A start is a number for each variable, with spaces between, not "${text}".`,
  );
}

function listOf(text: string): string[] {
  return text
    .split(',')
    .map((item) => item.trim())
    .filter(Boolean);
}
