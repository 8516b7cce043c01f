import { transpose } from '../../linalg/sparse-matrix.ts';
import type { LinearProgram } from '../../model/linear-program.ts';
import { objectivesOf, type Rank } from '../../model/objectives.ts';
import { writtenNames } from '../linear/names.ts';
import { ATTRIBUTES } from '../linear/objectives.ts';
import { quoted } from '../text/annotation.ts';
import { joinLines } from '../text/join-lines.ts';
import { VERBATIM } from './read.ts';
import { naturalOrder, subscriptKey } from './variables.ts';

const RESERVED =
  /^(e\d*|(max|min)(im\w*)?|\w_?(max|min)|st|s[lu]b|sec|sin|sos\d?|semis?|end|go|title|bounds?|constraints?|restrictions?|objectives?|variables|vars|where|with|and|given|let|all|both|each|for|in|is|are|an?|free|unrestricted|unconstrained|unbounded|arbitrary|urs|int|inte|integ\w+|whole|gin|gen|generals?|bin|binar\w+|real|continuous|positive|non(neg|pos)\w+|inf|infinity|thousand|[mb]illion|rs\d*|sqrt|log\d*|ln|exp|cos|tan|abs|floor|ceil|subj\w*|such|so|sujeto|sous|the|of)$/i;
const NAMES_PER_LINE = 12;

function isVariable(name: string): boolean {
  return (
    /^[A-Za-z_À-ÖØ-öø-ɏα-ω][\wÀ-ÖØ-öø-ɏα-ω]{0,80}$/.test(name) &&
    name === name.normalize('NFKC') &&
    (name === 'a' || name === 'A' || !RESERVED.test(name))
  );
}

/** Words with single spaces between them, or a number in brackets. */
function isLabel(name: string): boolean {
  const words = name.split(' ');
  return (
    /^\(\w{1,3}\)$/.test(name) ||
    (words.length < 6 &&
      isVariable(words[0]) &&
      words.every((word) => /^\d+$/.test(word) || isVariable(word)))
  );
}

/** As on a slide. Every bound is stated, so that nothing is left to the reader's defaults. */
export function writeAlgebra(program: LinearProgram): string {
  return joinLines(algebraLines(program));
}

function* algebraLines(program: LinearProgram): Generator<string> {
  const names = writtenNames(program, isVariable, isLabel);
  const { columns } = names;
  const { start, row: column, value } = transpose(program.matrix);
  const objectives = objectivesOf(program);
  const costly = objectives.map(({ cost }) => [...cost.keys()].filter((j) => cost[j] !== 0));
  // The reader numbers variables as it meets them, so those without a cost may have to be listed.
  const met = [...new Set([...costly.flat(), ...column])].map((j) => columns[j]);
  const isPlain = (order: readonly string[]): boolean =>
    naturalOrder(order).join() === columns.join();
  if (!isPlain(met)) costly[0] = [...columns.keys()];
  const spellings = new Set(
    [...columns, ...names.objectives.map((name) => name.replace(/.* /, ''))].map(subscriptKey),
  );
  if (program.name) yield `# @name ${quoted(program.name)}`;
  if (!isPlain(columns) || spellings.size < columns.length + objectives.length) {
    costly[0] = [...columns.keys()];
    yield `# @${VERBATIM}`;
  }
  for (const comment of names.comments) yield `# ${comment}`;
  for (const [k, { sense, cost, constant = 0, rank }] of objectives.entries()) {
    if (rank) yield `# @rank ${names.objectives[k]} ${rankText(rank)}`;
    const terms = costly[k].map((j) => term(cost[j], columns[j]));
    yield `${sense}imise ${names.objectives[k]} = ${sum(constant === 0 ? terms : [...terms, term(constant, '')])}`;
  }
  yield 'subject to';
  for (const [i, name] of names.rows.entries()) {
    const terms = Array.from(value.subarray(start[i], start[i + 1]), (coefficient, k) =>
      term(coefficient, columns[column[start[i] + k]]),
    );
    const [lower, upper] = [program.rowLower[i], program.rowUpper[i]];
    // Alone, "x ≥ 0" would be a bound.
    const isSign =
      terms.length === 1 &&
      value[start[i]] === 1 &&
      lower !== upper &&
      (upper === Infinity ? lower <= 0 : upper === 0);
    const body = isSign ? `1 ${sum(terms)}` : sum(terms);
    yield `  ${name === `c${i + 1}` && terms.length > 1 ? '' : `${name}: `}${between(lower, body, upper)}`;
  }
  yield* boundLines(program, columns);
}

function* boundLines(program: LinearProgram, columns: readonly string[]): Generator<string> {
  const { columnLower: lower, columnUpper: upper, integerColumns = [] } = program;
  const isSigned = (j: number): boolean =>
    upper[j] === Infinity && (lower[j] === 0 || lower[j] === -Infinity);
  const all = [...columns.keys()];
  function* lists(listed: readonly number[], words: string): Generator<string> {
    for (let at = 0; at < listed.length; at += NAMES_PER_LINE)
      yield `  ${listed
        .slice(at, at + NAMES_PER_LINE)
        .map((j) => columns[j])
        .join(', ')} ${words}`;
  }
  yield* lists(
    all.filter((j) => isSigned(j) && lower[j] === 0),
    '>= 0',
  );
  yield* lists(
    all.filter((j) => isSigned(j) && lower[j] < 0),
    'free',
  );
  yield* lists(integerColumns, 'integer');
  for (const j of all)
    if (!isSigned(j)) yield `  ${figure(lower[j])} <= ${columns[j]} <= ${figure(upper[j])}`;
}

function rankText(rank: Rank): string {
  return Object.entries(ATTRIBUTES)
    .flatMap(([word, key]) => (rank[key] === undefined ? [] : `${word}=${rank[key]}`))
    .join(' ');
}

function between(lower: number, body: string, upper: number): string {
  if (lower === upper) return `${body} = ${lower}`;
  if (upper === Infinity) return `${body} >= ${figure(lower)}`;
  return `${lower === -Infinity ? '' : `${lower} <= `}${body} <= ${upper}`;
}

function figure(value: number): string {
  return String(value).replace('Infinity', 'inf');
}

function term(coefficient: number, name: string): string {
  const size = Math.abs(coefficient);
  return `${coefficient < 0 ? '-' : '+'} ${size === 1 && name ? name : `${size} ${name}`.trimEnd()}`;
}

function sum(terms: readonly string[]): string {
  return terms.join(' ').replace(/^\+ /, '').replace(/^- /, '-') || '0';
}
