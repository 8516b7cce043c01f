import { lazy, useState, type ReactElement } from 'react';
import { useMoment } from '../../../state/moment.ts';
import { Card } from '../../kit/Card.tsx';
import { Guard } from '../../kit/Guard.tsx';
import { Segmented } from '../../kit/Segmented.tsx';
import { ComplementarityChart } from '../../figures/progress/ComplementarityChart.tsx';
import { ConvergenceChart } from '../../figures/progress/ConvergenceChart.tsx';
import { Figures } from '../../figures/progress/Figures.tsx';
import { GeometryPanel, NumbersPanel, Picture } from '../../figures/panels.tsx';
import { Timeline } from '../../figures/timeline/Timeline.tsx';
import { ResidualChart } from '../../figures/step/ResidualChart.tsx';
import StepPanel from '../../figures/step/StepPanel.tsx';
import type { LessonPage, LessonPanel } from '../../../lessons/lesson.ts';
import { workingsOf } from '../../methods/workings.ts';

const TradeOffPanel = lazy(() => import('../../figures/trade-off/TradeOffPanel.tsx'));

const CHARTS: Partial<Record<LessonPanel, ReactElement>> = {
  convergence: <ConvergenceChart />,
  complementarity: <ComplementarityChart />,
  residuals: <Residuals />,
  figures: <Figures />,
};

interface BenchProps {
  readonly page: LessonPage;
  /** The first objective's share, where the page shows a weighted sum. */
  readonly weight?: number;
  readonly onWeight: (weight: number) => void;
}

/** The parts of the workbench that a page shows. They are the Solve view's own, and as live. */
export function Bench({ page, weight, onWeight }: BenchProps): ReactElement {
  const shows = (panel: LessonPanel): boolean => page.show.includes(panel);
  const picture = (panel: LessonPanel, content: ReactElement): ReactElement | false =>
    shows(panel) && (
      <Card className="lesson-picture">
        <Guard>{content}</Guard>
      </Card>
    );
  const weighted = weight === undefined ? undefined : [weight, 1 - weight];
  const charts = page.show.filter((panel) => panel in CHARTS);
  const hasPicture = (['drawing', 'geometry', 'numbers', 'trade-offs'] as const).some(shows);
  return (
    <>
      {hasPicture && charts.length > 0 && <SideChart key={page.title} charts={charts} />}
      <div className="lesson-bench">
        <div className="lesson-pictures">
          {picture('drawing', <Picture />)}
          {picture('geometry', <GeometryPanel />)}
          {picture('numbers', <NumbersPanel />)}
          {picture(
            'trade-offs',
            <TradeOffPanel
              weightedSum={weighted}
              aspiration={Boolean(page.reference) || !page.weight}
            />,
          )}
          {!hasPicture && charts.map((panel) => <Guard key={panel}>{CHARTS[panel]}</Guard>)}
        </div>
        {weight !== undefined && !page.question && (
          <label className="card lesson-weight">
            Weight on the first objective
            <input
              type="range"
              min={0.01}
              max={0.99}
              step={0.01}
              value={weight}
              onChange={(event) => onWeight(event.target.valueAsNumber)}
            />
            <strong>{Math.round(100 * weight)}%</strong>
          </label>
        )}
        {shows('timeline') && <Timeline />}
        {shows('step') && <StepPanel />}
      </div>
    </>
  );
}

/** Under the text and one at a time, so that the picture keeps its room. */
function SideChart({ charts }: { readonly charts: readonly LessonPanel[] }): ReactElement {
  const [shown, show] = useState(charts[0]);
  const options = charts.map((value) => ({
    value,
    label: value[0].toUpperCase() + value.slice(1),
  }));
  return (
    <div className="lesson-chart">
      {CHARTS[shown]}
      {charts.length > 1 && (
        <Segmented label="Chart" options={options} value={shown} onChange={show} />
      )}
    </div>
  );
}

function Residuals(): ReactElement {
  const histories = workingsOf(useMoment().frame?.detail).conjugateGradients ?? [];
  return (
    <Card
      className="lesson-residuals"
      title="Conjugate gradients"
      hint="this step’s system under each preconditioner"
    >
      {histories.length > 0 ? (
        <ResidualChart histories={histories} />
      ) : (
        <p className="placeholder">No CG steps led here.</p>
      )}
    </Card>
  );
}
