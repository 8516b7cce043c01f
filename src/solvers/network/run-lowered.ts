import { liftFrame, liftSolution } from '../../model/lifting.ts';
import { lowered, loweredFlows } from '../../model/lowering.ts';
import type { Network } from '../../model/network.ts';
import type { Run, Settings } from '../solver.ts';

/** Runs a method for plain networks on any network, with frames and answer in the user's terms. */
export function runLowered<Parameters>(
  method: (plain: Network, settings: Settings<Parameters>) => Run,
  network: Network,
  settings: Settings<Parameters>,
): Run {
  const { plain } = lowered(network);
  if (plain === network) return method(network, settings);
  const fits = settings.start?.length === network.tail.length;
  const start = fits && settings.start ? loweredFlows(network, settings.start) : undefined;
  return lifted(network, method(plain, { ...settings, start }), settings.objective);
}

function* lifted(network: Network, run: Run, objective: number): Run {
  for (let step = run.next(); ; step = run.next()) {
    if (step.done) return liftSolution(network, step.value, objective);
    yield liftFrame(network, step.value);
  }
}
