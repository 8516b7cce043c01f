import { useEffect, useRef, useState } from 'react';
import type { DecideApi } from '../../../workers/decide.ts';
import type { Problem } from '../../model/problem.ts';
import { LatestWorker } from '../latest-worker.ts';
import { messageOf } from '../notices.ts';

/** A way to have one kind of question answered off the main thread. */
export interface Service<Question, Answer> {
  /** Undefined where a newer question or `cancel` came first. */
  ask(question: Question): Promise<Answer | undefined>;
  cancel(): void;
}

/** The latest outcome, which while `pending` is that of an earlier question. */
export interface Reply<Question, Answer> {
  readonly question?: Question;
  readonly answer?: Answer;
  readonly error?: string;
  readonly pending: boolean;
}

type RemoteApi = Parameters<Parameters<LatestWorker<DecideApi>['request']>[0]>[0];

/** The problem that each worker has been sent, and keeps a warm solver for. */
const sent = new WeakMap<RemoteApi, Problem>();

/** Each service has its own worker, started when first needed, so that none waits for another. */
export function deciderService<Question extends { readonly problem: Problem }, Answer>(
  task: (api: RemoteApi, question: Question, isCurrent: () => boolean) => Promise<Answer>,
): Service<Question, Answer> {
  const worker = new LatestWorker<DecideApi>(
    () => new Worker(new URL('../../../workers/decide.ts', import.meta.url), { type: 'module' }),
  );
  return {
    ask: (question) =>
      worker.request(async (api, isCurrent) => {
        if (sent.get(api) !== question.problem) await api.open(question.problem);
        sent.set(api, question.problem);
        return task(api, question, isCurrent);
      }),
    cancel: () => worker.cancel(),
  };
}

/**
 * Asks whenever the question changes. A new question displaces the one being worked on, unless it
 * is `patient`: then it waits its turn, and only the newest of those waiting is ever asked. That
 * keeps answers coming during a drag, however slow they are.
 */
export function useReply<Question, Answer>(
  service: Service<Question, Answer>,
  question: Question | undefined,
  patient = false,
): Reply<Question, Answer> {
  const [settled, setSettled] = useState<Omit<Reply<Question, Answer>, 'pending'>>({});
  const asking = useRef<Question>(undefined);

  useEffect(() => {
    if (question === undefined || [settled.question, asking.current].includes(question)) return;
    if (patient && asking.current !== undefined) return;
    asking.current = question;
    const settle = (outcome: { answer?: Answer; error?: string }): void => {
      if (asking.current !== question) return;
      asking.current = undefined;
      setSettled({ question, ...outcome });
    };
    service.ask(question).then(
      (answer) => answer !== undefined && settle({ answer }),
      (error: unknown) => settle({ error: messageOf(error) }),
    );
  }, [service, question, patient, settled]);

  useEffect(
    () => () => {
      if (asking.current !== undefined) service.cancel();
      asking.current = undefined;
    },
    [service],
  );

  if (question === undefined) return { pending: false };
  return { ...settled, pending: settled.question !== question };
}
