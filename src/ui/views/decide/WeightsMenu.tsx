import type { ReactElement } from 'react';
import { allowedValues } from '../../../solvers/check-parameters.ts';
import { referencePointParameters } from '../../../solvers/multiobjective/parameters.ts';
import type { Decision } from '../../../state/decision/decision.ts';
import { setParameter, useSession } from '../../../state/session.ts';
import { Menu } from '../../kit/Menu.tsx';
import { NumberField } from '../../kit/NumberField.tsx';
import { explainWeights } from './sentences.ts';
import { COMPROMISE_METHOD } from '../../../solvers/methods.ts';

const SIGMA = referencePointParameters.sigma;
const WEIGHT_DIGITS = 5;

export function WeightsMenu({ decision }: { readonly decision: Decision }): ReactElement {
  const { measures, question } = decision;
  const { sigma, reservation } = question;
  const chosen = useSession((session) => session.weights);
  const own = reservation ? question.weights : chosen;
  const weights = (own ?? question.weights).map((weight) =>
    Number(weight.toPrecision(WEIGHT_DIGITS)),
  );
  const reset = (): void => {
    useSession.setState({ weights: undefined, reservation: undefined });
    setParameter(COMPROMISE_METHOD, 'sigma', SIGMA.default);
  };
  return (
    <Menu label="Weights" className="decide-weights">
      <p className="muted">
        The larger an objective’s weight, the closer the plan keeps to your aspiration for it.{' '}
        {reservation
          ? 'Your barely acceptable levels set them, until you type one.'
          : 'At first they even out the objectives’ ranges.'}
      </p>
      {measures.map(({ name }, q) => (
        <div key={q} className="row">
          {name}
          <NumberField
            label={`Weight of ${name}`}
            value={weights[q]}
            check={(weight) => (weight > 0 ? null : 'A weight must be above zero.')}
            onCommit={(weight) =>
              useSession.setState({ weights: weights.with(q, weight), reservation: undefined })
            }
          />
        </div>
      ))}
      <p>{explainWeights(measures, question.weights)}</p>
      <div className="row">
        Tie-break σ
        <NumberField
          label="Tie-break σ"
          value={sigma}
          check={(value) =>
            value >= SIGMA.min && value <= SIGMA.max ? null : `σ must be ${allowedValues(SIGMA)}.`
          }
          onCommit={(value) => setParameter(COMPROMISE_METHOD, 'sigma', value)}
        />
      </div>
      <p className="muted">
        How much all the objectives together count, beside the one that does worst. Keep it small.
      </p>
      <button className="button" disabled={!own && sigma === SIGMA.default} onClick={reset}>
        Reset
      </button>
    </Menu>
  );
}
