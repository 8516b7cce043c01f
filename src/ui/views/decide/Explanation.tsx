import type { ReactElement } from 'react';
import type { Decision } from '../../../state/decision/decision.ts';
import { useSize } from '../../kit/use-size.ts';
import { explainDecision } from './sentences.ts';

/** Keeps its height during a drag: if it followed its words, the chart would shift under the pointer. */
export function Explanation({ decision }: { readonly decision: Decision }): ReactElement {
  const { plan, error, moving, pending } = decision;
  const [ref, { height }] = useSize();
  return (
    <div
      ref={ref}
      className="decide-explanation"
      style={moving ? { height } : undefined}
      role="status"
      aria-busy={moving || pending}
    >
      {error && <p className="decide-error">{error}</p>}
      {!plan && !error && <p className="muted">Finding the plan…</p>}
      {explainDecision(decision).map((sentence, paragraph) => (
        <p key={paragraph}>
          {sentence.map((part, k) =>
            typeof part === 'string' ? part : <strong key={k}>{part.strong}</strong>,
          )}
        </p>
      ))}
    </div>
  );
}
