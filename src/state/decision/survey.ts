import { useEffect, useState } from 'react';
import { objectiveCount } from '../../model/problem-facts.ts';
import type { Problem } from '../../model/problem.ts';
import type { ObjectivePoint, Surface } from '../../model/trade-off.ts';
import { messageOf } from '../notices.ts';
import { deciderService, type Service } from './background.ts';
import { fingerprintOf } from './fingerprint.ts';
import { remember } from './trade-offs.ts';

/** What is known so far of the efficient plans for three or more objectives. */
export interface PlanSurvey {
  /** The surface's corners, or the sample. */
  readonly points: readonly ObjectivePoint[];
  /** With exactly three objectives. */
  readonly surface?: Surface;
  readonly done: boolean;
  readonly error?: string;
}

interface Commission {
  readonly problem: Problem;
  readonly report: (survey: PlanSurvey) => void;
}

/** Each report costs a redrawing, so they come further apart as the survey goes on. */
const FIRST_REPORT_MILLISECONDS = 100;
const SLOWING = 1.3;
const LONGEST_REPORT_MILLISECONDS = 3000;
/** More could not be told apart, nor turned smoothly. */
const MOST_CORNERS = 20_000;

const finished = new Map<string, PlanSurvey>();

const surveyor = (): Service<Commission, PlanSurvey> =>
  deciderService(async (api, { report }: Commission, isCurrent) => {
    for (let time = FIRST_REPORT_MILLISECONDS; ; time *= SLOWING) {
      const survey = await api.survey(Math.min(time, LONGEST_REPORT_MILLISECONDS));
      if (survey.done || survey.points.length > MOST_CORNERS) return { ...survey, done: true };
      if (!isCurrent()) return survey;
      report(survey);
    }
  });
const surveyors = { open: surveyor(), original: surveyor() };

/** Grows sharper as a worker goes on. Undefined at first, and for two objectives. */
export function useSurvey(
  problem: Problem | undefined,
  which: keyof typeof surveyors,
): PlanSurvey | undefined {
  const [latest, setLatest] = useState<{ problem: Problem; survey: PlanSurvey }>();
  useEffect(() => {
    if (!problem || objectiveCount(problem) < 3) return;
    const report = (survey: PlanSurvey): void => setLatest({ problem, survey });
    const finish = (survey: PlanSurvey | undefined): void => {
      if (!survey) return;
      remember(finished, problem, survey);
      report(survey);
    };
    const known = finished.get(fingerprintOf(problem));
    if (known) return finish(known);
    surveyors[which]
      .ask({ problem, report })
      .then(finish, (error: unknown) =>
        report({ points: [], done: true, error: messageOf(error) }),
      );
    return surveyors[which].cancel;
  }, [problem, which]);
  if (!problem) return undefined;
  return latest?.problem === problem ? latest.survey : finished.get(fingerprintOf(problem));
}
