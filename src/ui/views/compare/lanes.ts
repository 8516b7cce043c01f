import { labelOf } from '../../../state/compare/contenders.ts';
import { runOf, type Race } from '../../../state/compare/race.ts';
import type { RunState } from '../../../state/run.ts';
import type { Contender } from '../../../state/session.ts';

/** A contender as the view shows it: its number and colour are the same in every panel. */
export interface Lane {
  readonly contender: Contender;
  readonly number: number;
  readonly label: string;
  readonly colour: string;
  /** Each is undefined while it waits for its turn. */
  readonly timed?: RunState;
  readonly watched?: RunState;
}

export function lanesOf(contenders: readonly Contender[], race?: Race): Lane[] {
  return contenders.map((contender, k) => ({
    contender,
    number: k + 1,
    label: labelOf(contender),
    colour: `var(--series-${k + 1})`,
    timed: race && runOf(race, contender, 'timed'),
    watched: race && runOf(race, contender, 'watched'),
  }));
}
