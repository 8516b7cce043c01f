import { useState } from 'react';
import type { Problem } from '../../model/problem.ts';
import type { NoTradeOffs, TradeOffs } from '../../model/trade-off.ts';
import { deciderService, useReply, type Reply, type Service } from './background.ts';
import { fingerprintOf } from './fingerprint.ts';

type Finding = TradeOffs | NoTradeOffs;

/** A problem whose trade-offs are known. */
export interface Weighed {
  readonly problem: Problem;
  readonly tradeOffs: TradeOffs;
}

/** Enough to go back and forth between a problem and a few what-ifs. */
const MOST_REMEMBERED = 4;
const remembered = new Map<string, Finding>();

/** By fingerprint. The entry that has gone unused for longest makes way. */
export function remember<Value>(memory: Map<string, Value>, problem: Problem, value: Value): void {
  memory.delete(fingerprintOf(problem));
  memory.set(fingerprintOf(problem), value);
  if (memory.size > MOST_REMEMBERED) memory.delete([...memory.keys()][0]);
}

function analyser(): Service<Problem, Finding> {
  const service = deciderService<{ problem: Problem }, Finding>((api) => api.tradeOffs());
  // A lesson's text and its chart ask the same thing at once, and neither may displace the other.
  let underWay: { problem: Problem; finding: Promise<Finding | undefined> } | undefined;
  async function find(problem: Problem): Promise<Finding | undefined> {
    try {
      const finding = await (remembered.get(fingerprintOf(problem)) ?? service.ask({ problem }));
      if (finding) remember(remembered, problem, finding);
      return finding;
    } finally {
      if (underWay?.problem === problem) underWay = undefined;
    }
  }
  return {
    ask(problem) {
      if (underWay?.problem !== problem) underWay = { problem, finding: find(problem) };
      return underWay.finding;
    },
    cancel() {
      underWay = undefined;
      service.cancel();
    },
  };
}

const analysers = { open: analyser(), original: analyser() };

/** Undefined if another problem was asked about meanwhile. */
export const tradeOffsOf = analysers.open.ask;

/** The ideal, the nadir and the frontier, of the open problem or of it without its what-ifs. */
export function useTradeOffs(
  problem: Problem | undefined,
  which: keyof typeof analysers = 'open',
): Reply<Problem, Finding> {
  const question = useMathematics(problem);
  const answer = question && remembered.get(fingerprintOf(question));
  const reply = useReply(analysers[which], question);
  return answer ? { question, answer, pending: false } : reply;
}

/** The problem as it was when its mathematics last changed: moving a node solves nothing anew. */
function useMathematics(problem: Problem | undefined): Problem | undefined {
  const [held, hold] = useState(problem);
  if (held === problem || (held && problem && fingerprintOf(held) === fingerprintOf(problem)))
    return held;
  hold(problem);
  return problem;
}
