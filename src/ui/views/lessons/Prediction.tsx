import type { ReactElement } from 'react';
import { usePredictions } from './course.ts';
import { rightChoice } from '../../../lessons/evaluate.ts';
import type { LessonQuestion } from '../../../lessons/lesson.ts';
import type { Scope } from '../../../lessons/quantities/scope.ts';
import { Text } from './Text.tsx';

interface QuestionProps {
  readonly question: LessonQuestion;
  /** Those of the page that asks it. */
  readonly scope: Scope;
  readonly step: number;
}

export function Prediction({ question, scope, step }: QuestionProps): ReactElement {
  const predicted = usePredictions((predictions) => predictions[step]);
  return (
    <fieldset className="lesson-question">
      <legend>
        <span className="lesson-label">Predict</span> <Text spans={question.spans} scope={scope} />
      </legend>
      {question.choices.map(({ spans }, k) => (
        <label key={k}>
          <input
            type="radio"
            name="prediction"
            checked={predicted === k}
            onChange={() => usePredictions.setState({ [step]: k })}
          />
          <span>
            <Text spans={spans} scope={scope} />
          </span>
        </label>
      ))}
    </fieldset>
  );
}

/** What the run says to the question of the page before. */
export function Verdict({ question, scope, step }: QuestionProps): ReactElement {
  const predicted: number | undefined = usePredictions((predictions) => predictions[step]);
  const right = rightChoice(question, scope);
  const choice = (k: number): ReactElement => (
    <Text spans={question.choices[k].spans} scope={scope} />
  );
  if (right < 0) return <p className="lesson-verdict">This run does not settle the question.</p>;
  const isRight = predicted === right;
  return (
    <div className="lesson-verdict" data-right={isRight}>
      <p>
        <span className="lesson-label">{isRight ? 'As you predicted' : 'The run says'}</span>{' '}
        {choice(right)}
      </p>
      {!isRight && predicted < question.choices.length && (
        <p className="muted">You predicted: {choice(predicted)}</p>
      )}
    </div>
  );
}
