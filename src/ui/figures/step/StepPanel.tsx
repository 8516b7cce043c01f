import { useEffect, type ReactElement } from 'react';
import { useFocus } from '../../../state/focus.ts';
import type { Lit } from '../../../model/figure-parts.ts';
import { useMoment } from '../../../state/moment.ts';
import { currentStop } from '../../../state/playback.ts';
import { useRun } from '../../../state/run.ts';
import { useSession } from '../../../state/session.ts';
import { useViewpoint, type Viewpoint } from '../../../state/viewpoint.ts';
import { Card } from '../../kit/Card.tsx';
import { Segmented } from '../../kit/Segmented.tsx';
import { Term } from '../../kit/Term.tsx';
import { stepRound, useClicker } from '../../kit/clicker.ts';
import { Formula } from '../../kit/Formula.tsx';
import { glossary } from '../../methods/glossary.ts';
import { ResidualChart } from './ResidualChart.tsx';
import { answerStage } from '../../methods/answer.ts';
import type { Stage } from '../../methods/stage.ts';
import { stagesOf } from '../../methods/displays.ts';
import './step.css';

interface StepPanelProps {
  /** Whether a clicker goes through the stages, and from the last on to the next iteration. */
  readonly followsClicker?: boolean;
}

export default function StepPanel({ followsClicker }: StepPanelProps): ReactElement {
  const stages = useStages();
  // Held by name, so that one stage can be followed along the timeline.
  const picked = useViewpoint((viewpoint) => viewpoint.stage);
  const pick = (stage: Viewpoint['stage']): void => useViewpoint.setState({ stage });
  const lit = useFocus((focus) => focus.lit);
  const pickedStage =
    typeof picked === 'number' ? stages.at(picked) : stages.find(({ name }) => name === picked);
  const shown = pickedStage ?? stages.find((stage) => lit && stage.lit === lit) ?? stages.at(0);
  useLight(pickedStage?.lit);
  useClicker(followsClicker ? turn : undefined);

  function turn(by: 1 | -1): void {
    const next: Stage | undefined = shown && stages[stages.indexOf(shown) + by];
    if (next) return pick(next.name);
    if (by === -1 && currentStop() === 0) return;
    stepRound(by);
    pick(by === 1 ? 0 : -1);
  }

  const options = stages.map(({ name }, k) => ({ value: name, label: `${k + 1} ${name}` }));
  return (
    <Card
      className="step"
      title="What happens in this step"
      hint={stages.length === 1 && stages[0].name}
      actions={
        stages.length > 1 && (
          <Segmented
            label="Stage"
            options={options}
            value={shown?.name}
            onChange={(name) => pick(name === pickedStage?.name ? undefined : name)}
          />
        )
      }
    >
      {shown ? (
        <Explanation stage={shown} onUnlight={pickedStage?.lit && (() => pick(undefined))} />
      ) : (
        <p className="step-body muted">Each step is explained here, once the run has taken one.</p>
      )}
    </Card>
  );
}

interface ExplanationProps {
  readonly stage: Stage;
  readonly onUnlight?: () => void;
}

function Explanation({ stage, onUnlight }: ExplanationProps): ReactElement {
  const { formulas, words, symbols, residuals } = stage;
  return (
    <div className="step-body">
      <div className="step-formulas" role="group" aria-label="Formulas" tabIndex={0}>
        {formulas.map((tex, line) => (
          <Formula key={line} tex={tex} />
        ))}
      </div>
      <div className="step-words">
        <p>{words}</p>
        <p className="step-symbols row muted">
          {symbols.map((name) => (
            <Term key={name} meaning={glossary[name][1]}>
              {glossary[name][0]}
            </Term>
          ))}
          {onUnlight && (
            <button className="step-unlight" onClick={onUnlight}>
              Clear highlight
            </button>
          )}
        </p>
      </div>
      {residuals && (
        <div className="step-chart">
          <ResidualChart histories={residuals} />
        </div>
      )}
    </div>
  );
}

function useStages(): Stage[] {
  const { frame, previous, atAnswer } = useMoment();
  const solution = useRun((run) => run.solution);
  const problem = useSession((session) => session.problem);
  const method = useSession((session) => session.method);
  const selection = useFocus((focus) => focus.selection);
  if (atAnswer && solution) return [answerStage(solution)];
  const selectedArc = selection?.kind === 'arc' ? selection.index : undefined;
  return frame ? stagesOf({ problem, method, frame, selectedArc }, previous) : [];
}

function useLight(lit: Lit | undefined): void {
  useEffect(() => {
    if (!lit) return;
    useFocus.setState({ lit });
    return () => useFocus.setState({ lit: undefined });
  }, [lit]);
}
