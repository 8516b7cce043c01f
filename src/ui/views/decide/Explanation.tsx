import type { ReactElement } from 'react';
import type { LimitPrices } from '../../../state/decision/advice.ts';
import { setLimits } from '../../../state/decision/aspiration.ts';
import type { Decision } from '../../../state/decision/decision.ts';
import { useSize } from '../../kit/use-size.ts';
import { nearestLimits } from './limit-sentences.ts';
import type { Sentence } from './phrases.ts';
import { explainDecision } from './sentences.ts';

interface ExplanationProps {
  readonly decision: Decision;
  readonly prices: LimitPrices;
}

/** Keeps its height during a drag: if it followed its words, the chart would shift under the pointer. */
export function Explanation({ decision, prices }: ExplanationProps): ReactElement {
  const { plan, conflict, before, error, moving, pending } = decision;
  const [ref, { height }] = useSize();
  return (
    <div
      ref={ref}
      className="decide-explanation"
      style={moving ? { height } : undefined}
      role="status"
      aria-busy={moving || pending || prices.pending || before?.pending}
    >
      {error && <p className="decide-error">{error}</p>}
      {!plan && !conflict && !error && <p className="muted">Finding the plan…</p>}
      {explainDecision(decision, prices.answer).map((sentence, paragraph) => (
        <p key={paragraph}>
          <Stressed sentence={sentence} />
        </p>
      ))}
      {conflict && (
        <button className="button" onClick={() => setLimits(nearestLimits(decision, conflict))}>
          Use the nearest that can hold
        </button>
      )}
    </div>
  );
}

export function Stressed({ sentence }: { readonly sentence: Sentence }): ReactElement {
  return (
    <>
      {sentence.map((part, k) =>
        typeof part === 'string' ? part : <strong key={k}>{part.strong}</strong>,
      )}
    </>
  );
}
