import type { ReactElement } from 'react';
import type { PathPoint } from '../../../geometry/barrier.ts';
import { formatNumber } from '../../../text/numbers.ts';
import { Term } from '../../kit/Term.tsx';
import { setMu, useLayers } from '../../../state/layers.ts';

const MEANING =
  'The weight of the barrier. Large, it holds the point at the centre; near 0, the objective wins.';
/** The slider leaves out the ends of the path, where the point no longer moves to the eye. */
const DECADES_LEFT_OUT = [1, 2];

interface MuSliderProps {
  readonly path: readonly Pick<PathPoint, 'mu'>[];
  readonly mu: number | null;
}

/** From left to right μ falls, and the point runs along the path as the iterates do. */
export function MuSlider({ path, mu }: MuSliderProps): ReactElement {
  const chosen = useLayers((layers) => layers.mu !== null);
  const min = Math.round(-Math.log10(path[0].mu)) + DECADES_LEFT_OUT[0];
  const max = Math.round(-Math.log10(path[path.length - 1].mu)) - DECADES_LEFT_OUT[1];
  const text = mu === null ? '→ 0' : `= ${formatNumber(mu, 3)}`;
  return (
    <div className="geometry-mu">
      <strong>
        {chosen && 'Your '}
        <Term meaning={MEANING}>μ</Term> {text}
      </strong>
      {chosen ? (
        <button type="button" className="geometry-link" onClick={() => setMu(null)}>
          Follow the run
        </button>
      ) : (
        <span className="muted">follows the run</span>
      )}
      <input
        type="range"
        aria-label="Barrier parameter μ"
        aria-valuetext={`μ ${text}`}
        min={min}
        max={max}
        step={0.02}
        value={mu === null ? max : -Math.log10(mu)}
        onChange={(event) => setMu(10 ** -event.target.valueAsNumber)}
      />
    </div>
  );
}
