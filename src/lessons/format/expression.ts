import { InputError } from '../../model/input-error.ts';
import type { Expression, Operator } from '../lesson.ts';
import { quantityNames } from '../quantities/quantities.ts';
import { oneOf } from './one-of.ts';

/** A name may contain hyphens, so a minus sign between names needs spaces around it. */
const TOKEN = /\d*\.?\d+(?:e[+-]?\d+)?|[a-z][a-z\d]*(?:-[a-z\d]+)*|[<>]=|\S/gi;
const LOOSEST_FIRST: readonly (readonly Operator[])[] = [
  ['or'],
  ['and'],
  ['<', '<=', '=', '>=', '>'],
  ['+', '-'],
  ['*', '/'],
];
const MOST_TOKENS = 200;

/** Reads such as `gap at 3 in bold < gap at start / 10`, where `runs` has "bold". */
export function readExpression(text: string, runs: readonly string[]): Expression {
  const tokens: string[] = text.match(TOKEN) ?? [];
  if (tokens.length > MOST_TOKENS) throw new InputError('This calculation is too long.');
  const take = (token: string): boolean => tokens[0] === token && Boolean(tokens.shift());
  const expected = (what: string): InputError => {
    const found = tokens.length > 0 ? `found "${tokens[0]}"` : 'it ends there';
    return new InputError(`In "${text.trim()}": expected ${what}, but ${found}.`);
  };

  function operation(level: number): Expression {
    if (level === LOOSEST_FIRST.length) return term();
    let left = operation(level + 1);
    for (let operator; (operator = LOOSEST_FIRST[level].find(take));) {
      left = { kind: 'operation', operator, left, right: operation(level + 1) };
    }
    return left;
  }

  function term(): Expression {
    if (take('-')) {
      return {
        kind: 'operation',
        operator: '-',
        left: { kind: 'number', value: 0 },
        right: term(),
      };
    }
    const value = atom();
    if (value.kind !== 'quantity') return value;
    const at = take('at') ? atom() : value.at;
    const run = take('in') ? oneOf('run', tokens.shift() ?? '', runs) : value.run;
    return { ...value, at, run };
  }

  function atom(): Expression {
    if (take('(')) {
      const inner = operation(0);
      if (!take(')')) throw expected('")"');
      return inner;
    }
    if (!/^(\.?\d|[a-z])/i.test(tokens[0] ?? '')) throw expected('a number or a quantity');
    const [token] = tokens.splice(0, 1);
    if (!/^[a-z]/i.test(token)) return { kind: 'number', value: Number(token) };
    return { kind: 'quantity', name: oneOf('quantity', token, quantityNames) };
  }

  const expression = operation(0);
  if (tokens.length > 0) throw expected('+, -, *, / or a comparison');
  return expression;
}
