import type { WorkbookApi } from '../../../workers/workbook.ts';
import type { ListedPlan } from '../../formats/workbook/plan.ts';
import { hasPriorities } from '../../model/objectives.ts';
import type { Problem } from '../../model/problem.ts';
import { explainVerdict } from '../../text/verdict.ts';
import { LatestWorker, type WorkerTask } from '../latest-worker.ts';
import { messageOf, notify } from '../notices.ts';
import { located } from '../open.ts';
import { useRun } from '../run.ts';
import { useSession } from '../session.ts';
import { download } from './download.ts';
import { fileName } from './downloads.ts';
import type { PlanToExport } from './plan-workbook.ts';

const XLSX = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';

const worker = new LatestWorker<WorkbookApi>(
  () => new Worker(new URL('../../../workers/workbook.ts', import.meta.url), { type: 'module' }),
);

export function downloadTemplate(): Promise<void> {
  return offer('planning-template.xlsx', (api) => api.template());
}

/** Whoever is handed the plan should know of any doubt about its data. */
export function downloadPlanWorkbook(
  problem: Problem,
  plan: PlanToExport,
  kept: readonly ListedPlan[],
): Promise<void> {
  const doubts = useSession.getState().warnings.filter(({ serious }) => serious);
  const conditions = [
    ...(plan.conditions ?? []),
    ...doubts.map((doubt) => `Warning: ${located(doubt)}`),
  ];
  return offer(fileName('-plan.xlsx'), (api) =>
    api.planWorkbook(problem, { ...plan, conditions }, kept),
  );
}

/** The answer in the Solve view. */
export async function downloadAnswerWorkbook(): Promise<void> {
  const { problem, objective, limits } = useSession.getState();
  const { solution } = useRun.getState();
  if (!solution?.primal) return;
  const isAlone =
    !solution.compromise && !limits?.some((limit) => limit !== null) && !hasPriorities(problem);
  const name = explainVerdict(problem, solution);
  return downloadPlanWorkbook(
    problem,
    { name, values: solution.primal, ...(isAlone && { optimum: { objective, solution } }) },
    [],
  );
}

async function offer(name: string, task: WorkerTask<WorkbookApi, Blob>): Promise<void> {
  try {
    const file = await worker.request(task);
    if (file) download(name, file, XLSX);
  } catch (error) {
    notify({ tone: 'error', title: `Could not write ${name}`, details: [messageOf(error)] });
  }
}
