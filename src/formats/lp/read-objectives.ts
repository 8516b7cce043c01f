import { ATTRIBUTES, attributeFault, type DraftObjective } from '../linear/objectives.ts';
import type { ProgramBuilder } from '../linear/program-builder.ts';
import type { LpScanner } from './scanner.ts';

export interface ObjectiveTerms {
  readonly terms: Map<number, number>;
  constant: number;
}

const ATTRIBUTE = new RegExp(`(?:${Object.keys(ATTRIBUTES).join('|')})(?=[ \\t]*=)`, 'iy');

/** From "Minimize" or "Maximize" up to the next section. Several objectives each have a label. */
export function readObjectives(
  words: LpScanner,
  model: ProgramBuilder,
  readSum: () => ObjectiveTerms,
): void {
  const sense = words.take(/(min|max)(imi[sz]e|imum)?(?![^\s:\\])([ \t]*:)?/iy);
  if (sense === null) words.expected('"Minimize" or "Maximize"');
  model.sense = /^max/i.test(sense ?? '') ? 'max' : 'min';
  words.take(/multi-objectives?(?![^\s\\])/iy);
  do {
    const { line } = words;
    const label = words.atHeading() ? null : words.label();
    const objective = model.addObjective(label ?? 'obj', line);
    readAttributes(words, objective);
    if (words.startsLine && words.atLabel()) continue;
    const { terms, constant } = readSum();
    if (!Number.isFinite(constant)) words.fail("The objective's constant must be finite.");
    for (const [column, value] of terms) model.addCost(objective, column, value);
    objective.constant = constant;
  } while (words.startsLine && !words.atHeading() && words.atLabel());
  words.startsLine = true; // "subject to" may follow on the same line
  if (!words.atHeading()) words.expected('+, − or "Subject To"');
}

function readAttributes(words: LpScanner, { rank }: DraftObjective): void {
  for (let word = words.take(ATTRIBUTE); word !== null; word = words.take(ATTRIBUTE)) {
    words.take(/=/y);
    const value = words.signedNumber() ?? words.expected('a number');
    for (const [name, key] of Object.entries(ATTRIBUTES)) {
      if (name.toLowerCase() !== word.toLowerCase()) continue;
      const fault = key in rank ? `${name} is given twice.` : attributeFault(key, value);
      if (fault) words.fail(fault);
      rank[key] = value;
    }
  }
}
