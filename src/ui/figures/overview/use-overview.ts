import { useEffect, useState } from 'react';
import type { OverviewApi } from '../../../../workers/overview.ts';
import type { FlowingGraph, Overview, OverviewScope } from '../../../layout/overview.ts';
import type { Saving } from '../../../model/sensitivity.ts';
import type { Solution } from '../../../model/solution.ts';
import { copyToSend } from '../../../state/hand-over.ts';
import { LatestWorker } from '../../../state/latest-worker.ts';
import { messageOf } from '../../../state/notices.ts';
import { useRun } from '../../../state/run.ts';
import { useSession } from '../../../state/session.ts';

interface Gathered {
  readonly overview?: Overview;
  /** What it is of: the last overview stays until the next is in. */
  readonly scope?: OverviewScope;
  readonly hasFlows?: boolean;
  readonly error?: string;
}

const spawn = (): Worker =>
  new Worker(new URL('../../../../workers/overview.ts', import.meta.url), { type: 'module' });
/** Two, so that opening a group never waits for the bottlenecks. */
const [worker, analyst] = [
  new LatestWorker<OverviewApi>(spawn),
  new LatestWorker<OverviewApi>(spawn),
];

export function useOverview(graph: FlowingGraph, scope: OverviewScope): Gathered {
  const [gathered, setGathered] = useState<Gathered>({});
  useEffect(() => {
    worker
      .request(async (api) => api.overviewOf(await copyToSend(graph), scope))
      .then(
        (overview) => overview && setGathered({ overview, scope, hasFlows: Boolean(graph.flows) }),
        (error: unknown) => setGathered({ error: messageOf(error) }),
      );
  }, [graph, scope]);
  return gathered;
}

interface Bottlenecks {
  readonly of?: Solution;
  readonly savings?: readonly Saving[];
  readonly error?: string;
}

export function useBottlenecks(most: number): Bottlenecks {
  const of = useRun(({ status, solution }) => (status === 'done' ? solution : undefined));
  const [found, setFound] = useState<Bottlenecks>({});
  useEffect(() => {
    const { problem, objective } = useSession.getState();
    if (!of?.dual || of.compromise || problem.kind === 'lp') return;
    analyst
      .request(async (api) =>
        api.bottlenecks(...(await copyToSend([problem, of] as const)), objective, most),
      )
      .then(
        (savings) => savings && setFound({ of, savings }),
        (error: unknown) => setFound({ of, error: messageOf(error) }),
      );
    return () => analyst.cancel();
  }, [of, most]);
  if (of?.compromise) return { error: 'For a compromise, see “What is worth raising?” in Decide.' };
  return found.of === of ? found : {};
}
