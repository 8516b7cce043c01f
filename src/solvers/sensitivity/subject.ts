import { boundOf } from '../../model/datum.ts';
import type { LinearProgram } from '../../model/linear-program.ts';
import type { Datum } from '../../model/sensitivity.ts';
import type { Dial } from './trace.ts';

export function dialOf(program: LinearProgram, datum: Datum): Dial {
  const { kind, of, index } = datum;
  const value = kind === 'cost' ? program.cost[index] : boundOf(program, datum);
  return { kind, variable: index + (of === 'row' ? program.cost.length : 0), value };
}
