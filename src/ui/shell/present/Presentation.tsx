import { lazy, useEffect, useState, type ReactElement, type ReactNode } from 'react';
import { explainVerdict, verdictTitle } from '../../../text/verdict.ts';
import { useMoment } from '../../../state/moment.ts';
import { useRun } from '../../../state/run.ts';
import { useSession, type Work } from '../../../state/session.ts';
import { Card } from '../../kit/Card.tsx';
import { Guard } from '../../kit/Guard.tsx';
import { Segmented } from '../../kit/Segmented.tsx';
import { ComplementarityChart } from '../../figures/progress/ComplementarityChart.tsx';
import { ConvergenceChart } from '../../figures/progress/ConvergenceChart.tsx';
import { Figures } from '../../figures/progress/Figures.tsx';
import {
  GeometryPanel,
  numbersName,
  NumbersPanel,
  Picture,
  pictureName,
  StepPanel,
} from '../../figures/panels.tsx';
import { Timeline } from '../../figures/timeline/Timeline.tsx';
import { stepRound, useClicker } from '../../kit/clicker.ts';
import { hasTableau } from '../../methods/workings.ts';
import { panelsFor, present, usePresenting, type PresentedPanel } from './presenting.ts';
import './present.css';

const ShareDialog = lazy(() => import('../ShareDialog.tsx'));

const KEY_HINTS: Partial<Record<Work['view'], string>> = {
  solve: '← → step · ↑ ↓ panel',
  lessons: 'Page Down turns the page · ← → step',
};

const CONTENTS: Record<PresentedPanel, ReactElement> = {
  picture: (
    <Card>
      <Picture />
    </Card>
  ),
  geometry: (
    <Card>
      <GeometryPanel />
    </Card>
  ),
  step: (
    <>
      <Card>
        <StepFigure />
      </Card>
      <StepPanel followsClicker />
    </>
  ),
  numbers: (
    <Card>
      <NumbersPanel />
    </Card>
  ),
  convergence: <ConvergenceChart />,
  complementarity: <ComplementarityChart />,
};

/** Large type and no header. The Solve view shows one panel at a time; the others stay whole. */
export default function Presentation({ children }: { readonly children: ReactNode }): ReactElement {
  const problem = useSession((session) => session.problem);
  const view = useSession((session) => session.view);
  const method = useSession((session) => session.method);
  const solving = view === 'solve';
  const panel = usePresenting((presenting) => presenting.panel);
  const [sharing, setSharing] = useState(false);
  const scrolls = solving && panel === 'numbers' && !hasTableau(method);
  const onClick = scrolls ? scrollSheet : stepRound;
  useClicker(solving && panel !== 'step' ? onClick : undefined);
  useEffect(() => {
    const { tab } = useSession.getState();
    usePresenting.setState({ panel: tab === 'geometry' || tab === 'numbers' ? tab : 'picture' });
  }, []);
  const labels = {
    picture: pictureName(problem),
    geometry: 'Geometry',
    step: 'Step',
    numbers: numbersName(method),
    convergence: 'Convergence',
    complementarity: 'Complementarity',
  };
  const options = panelsFor({ problem, method }).map((value) => ({ value, label: labels[value] }));
  return (
    <>
      <div className="present-bar row">
        <h1>{problem.name}</h1>
        {solving && (
          <Segmented
            label="Panel"
            options={options}
            value={panel}
            onChange={(chosen) => usePresenting.setState({ panel: chosen })}
          />
        )}
        <div className="row">
          <span className="muted">
            {scrolls ? 'Page Down scrolls · ↑ ↓ panel' : KEY_HINTS[view]}
          </span>
          <button className="button" onClick={() => setSharing(true)}>
            Share
          </button>
          {document.fullscreenEnabled && (
            <button className="button" onClick={toggleFullScreen}>
              Full screen
            </button>
          )}
          <button className="button" onClick={() => present(false)}>
            Leave
          </button>
        </div>
      </div>
      <Guard quiet>{sharing && <ShareDialog onClose={() => setSharing(false)} />}</Guard>
      {solving ? (
        <>
          <div className="present-panel" data-panel={panel}>
            <div>
              <Guard key={panel}>{CONTENTS[panel]}</Guard>
              <p className="card placeholder present-blank">This run leaves nothing to chart.</p>
            </div>
            {panel !== 'step' && panel !== 'numbers' && <VerdictLine />}
          </div>
          <Timeline />
        </>
      ) : (
        children
      )}
    </>
  );
}

/** A teacher who came from the geometry wants to see the step there, and not in the matrix. */
function StepFigure(): ReactElement {
  return useSession((session) => session.tab === 'geometry') ? <GeometryPanel /> : <Picture />;
}

/** The figures of the iterate, or the verdict where there is no optimum to give figures of. */
function VerdictLine(): ReactElement {
  const problem = useSession((session) => session.problem);
  const solution = useRun((run) => run.solution);
  const { atAnswer } = useMoment();
  if (!atAnswer || !solution || (solution.status === 'optimal' && solution.iterations > 0))
    return <Figures />;
  return (
    <Card title={verdictTitle(solution)} className="figures">
      <p>{explainVerdict(problem, solution)}</p>
    </Card>
  );
}

/** By most of its height, so that the last lines read stay in sight. */
function scrollSheet(by: number): void {
  const sheet = document.querySelector('.worked-sheet');
  sheet?.scrollBy({ top: 0.75 * by * sheet.clientHeight });
}

function toggleFullScreen(): void {
  void (document.fullscreenElement
    ? document.exitFullscreen()
    : document.documentElement.requestFullscreen());
}
