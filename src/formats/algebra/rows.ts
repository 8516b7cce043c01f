import { InputError } from '../../model/input-error.ts';
import { asBound } from '../linear/program-builder.ts';
import type { Clause } from './clauses.ts';
import { addTo, type Chain, constant } from './expression.ts';
import type { Vocabulary } from './tokens.ts';

/** A side that is not given is infinite. */
export interface TypedRow {
  readonly label?: string;
  readonly line: number;
  readonly terms: ReadonlyMap<string, number>;
  lower: number;
  upper: number;
}

export const MIRRORED: Readonly<Record<string, string>> = { '<': '>', '>': '<', '=': '=' };

/** What a row with one variable allows that variable. */
export function limitsOf({ terms, lower, upper }: TypedRow): [number, number] | null {
  const [factor] = terms.values();
  if (terms.size !== 1 || factor === 0) return null;
  const ends: [number, number] = [asBound(lower) / factor + 0, asBound(upper) / factor + 0];
  return factor > 0 ? ends : [ends[1], ends[0]];
}

/** One row for a sum between two numbers, and otherwise one for each relation. */
export function rowsOf(
  { sides, relations }: Chain,
  { label, line }: Clause,
  { notation, warnings }: Vocabulary,
  keepsLeft = false,
): TypedRow[] {
  if (notation === 'textbook' && relations.some((relation) => /^[<>]$/.test(relation))) {
    const message = 'A linear program has no strict inequalities: < and > were read as ≤ and ≥.';
    if (!warnings.has('strict')) warnings.add('strict', { message, line });
  }
  if (relations.length > 1 && /<.*>|>.*</.test(relations.join('')))
    throw new InputError(
      'The relations of a chain must point the same way. If these are two constraints, put a comma between them.',
      line,
    );
  const rows = relations.map((relation, at): TypedRow => {
    const isMirrored =
      !keepsLeft &&
      sides[at].terms.size === 0 &&
      (sides[at + 1].terms.size > 0 || at + 1 < relations.length);
    const [left, right] = isMirrored ? [sides[at + 1], sides[at]] : [sides[at], sides[at + 1]];
    const sign = isMirrored ? MIRRORED[relation[0]] : relation[0];
    const { terms, constant: rest } = addTo(addTo(constant(0), 1, left), -1, right);
    if (Number.isNaN(rest) || ![...terms.values()].every(Number.isFinite))
      throw new InputError('A coefficient must be finite.', line);
    const side = 0 - rest;
    return {
      label,
      line,
      terms,
      lower: sign === '<' ? -Infinity : side,
      upper: sign === '>' ? Infinity : side,
    };
  });
  const isRange =
    rows.length === 2 &&
    sides[0].terms.size + sides[2].terms.size === 0 &&
    !relations.includes('=');
  if (!isRange)
    return rows.map((row, at) => (at > 0 && label ? { ...row, label: `${label} ${at + 1}` } : row));
  return [
    {
      ...rows[0],
      lower: Math.max(rows[0].lower, rows[1].lower),
      upper: Math.min(rows[0].upper, rows[1].upper),
    },
  ];
}
