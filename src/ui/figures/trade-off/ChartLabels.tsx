import type { ReactElement } from 'react';
import type { ObjectivePoint } from '../../../model/trade-off.ts';
import { inConflict } from '../../../state/decision/measure.ts';
import { limitWords } from '../../../text/what-if.ts';
import { boxAt, boxOf, contains, type Box } from '../../kit/box.ts';
import { amounts, heading } from './figures.ts';
import { placeLabels, type MarkLabel, type ChartSpot } from './place-labels.ts';
import {
  apart,
  clampTo,
  keptSpots,
  limitSpots,
  reservationInScene,
  sampled,
  type Placing,
  type PairProjection,
  type TradeOffScene,
} from './scene.ts';

interface LabelsProps {
  readonly view: PairProjection;
  readonly scene: TradeOffScene;
  readonly corners?: readonly ObjectivePoint[];
  readonly trail?: readonly ObjectivePoint[];
  readonly weightedCorner?: ObjectivePoint;
  readonly aspiration: boolean;
}

export interface ChartLabel extends MarkLabel {
  readonly tone: 'plan' | 'aspiration' | 'limit' | 'neighbour' | 'bound' | 'caption';
  /** Its words in an exported figure, where nothing can be dragged. */
  readonly exported?: string;
}

const FONT_REMS = 0.75;
const MOST_LETTERS = 16;

/** The chart's words, each where it is least in the way. */
export function ChartLabels(props: LabelsProps): ReactElement {
  const { view, scene, corners = [], trail = [] } = props;
  const { area } = view;
  const named = [...aspirationLabels(props), ...steeringLabels(props), ...otherLabels(props)];
  const square = (at: ChartSpot, side: number): Box => boxAt(at, [side, side]);
  const marks = [
    ...named.map(({ at, clearance }) => square(at, 1.6 * clearance)),
    ...keptSpots(view, scene).map(({ badge }) => square(badge, 1.4 * area.rem)),
    ...sampled(scene.survey).map((plan) => square(view.spot(plan), 0.3 * area.rem)),
  ];
  const tie = named.filter(({ tone }) => tone === 'plan' || tone === 'aspiration');
  const limits = limitSpots(view, scene).map(({ ends }) => ends);
  const lines = [...limits, corners.map(view.spot), trail.map(view.spot), tie.map(({ at }) => at)];
  const labels = [...named, ...captions(props)];
  return <PlacedLabels labels={labels} obstacles={{ marks, lines }} area={area} />;
}

interface PlacedLabelsProps {
  readonly labels: readonly ChartLabel[];
  readonly obstacles: Parameters<typeof placeLabels>[1];
  readonly area: Placing['area'];
}

export function PlacedLabels({ labels, obstacles, area }: PlacedLabelsProps): ReactElement {
  return (
    <g className="trade-off-labels" aria-hidden="true">
      {placeLabels(labels, obstacles, area, FONT_REMS * area.rem).map(
        ({ text, centre, tone, exported }, k) => (
          <text
            key={k}
            className="plot-label"
            data-tone={tone}
            data-exported={exported}
            x={centre[0]}
            y={centre[1]}
            dy="0.35em"
          >
            {text}
          </text>
        ),
      )}
    </g>
  );
}

function aspirationLabels({ view, scene, aspiration }: LabelsProps): ChartLabel[] {
  const { shown, rounded, question, moving } = scene.decision;
  if (!aspiration) return [];
  const { area, worse } = view;
  const text = moving
    ? valuesOn(view, question.reference)
    : `Your aspiration${scene.still ? '' : ': drag it'}`;
  const at = clampTo(area, view.spot(question.reference));
  const wish: ChartLabel = {
    text,
    exported: 'Your aspiration',
    at,
    clearance: 1.25 * area.rem,
    side: [0, -worse[1]],
    tone: 'aspiration',
  };
  if (!shown) return [wish];
  const plan: ChartLabel = {
    text: `${rounded ? 'In whole units' : 'This plan'}: ${valuesOn(view, shown.objectives)}`,
    at: view.spot(shown.objectives),
    clearance: area.rem,
    side: [worse[0], 0],
    tone: 'plan',
  };
  return [plan, wish];
}

function steeringLabels({ view, scene, aspiration }: LabelsProps): ChartLabel[] {
  if (!aspiration) return [];
  const { area, worse, pair, measures } = view;
  const { question, before, shown } = scene.decision;
  const labels = limitSpots(view, scene).map(({ axis, at }): ChartLabel => {
    const [limit, measure] = [question.limits[pair[axis]], measures[axis]];
    const name = heading({ name: measure.name, unit: '' }, MOST_LETTERS);
    return {
      text: limit === null ? `Drag in a limit on ${name}` : `${name} ${limitWords(limit, measure)}`,
      exported: limit === null ? '' : undefined,
      at,
      clearance: 0.6 * area.rem,
      side: axis === 0 ? [(limit === null ? -1 : 1) * worse[0], 0] : [0, -worse[1]],
      tone: 'limit',
    };
  });
  const levels = reservationInScene(scene);
  if (levels) {
    const at = clampTo(area, view.spot(levels));
    labels.push({
      text: 'Barely acceptable',
      at,
      clearance: area.rem,
      side: worse,
      tone: 'aspiration',
    });
  }
  const old = before?.plan && view.spot(before.plan.compromise.objectives);
  if (old && shown && apart(old, view.spot(shown.objectives)) > area.rem / 2)
    labels.push({
      text: 'before',
      at: old,
      clearance: 0.6 * area.rem,
      side: [-worse[0], 0],
      tone: 'caption',
      optional: true,
    });
  return labels;
}

function otherLabels({ view, scene, weightedCorner }: LabelsProps): ChartLabel[] {
  const { tradeOffs, measures, shown } = scene.decision;
  const { ideal, nadir, nadirIsExact } = tradeOffs.payoff;
  const label = (
    text: string,
    point: ObjectivePoint,
    tone: ChartLabel['tone'],
    way = -1,
  ): ChartLabel => ({
    text,
    at: view.spot(point),
    clearance: (tone === 'bound' ? 0.5 : 0.75) * view.area.rem,
    side: [way * view.worse[0], 0],
    tone,
  });
  const bounds = inConflict(measures)
    ? [
        label('ideal', ideal, 'bound'),
        label(nadirIsExact ? 'nadir' : 'nadir (estimate)', nadir, 'bound'),
      ]
    : [label('ideal and nadir', ideal, 'bound')];
  const neighbours = (scene.neighbours ?? [])
    .map(({ objectives }, q) => label(`better ${measures[q].name}`, objectives, 'neighbour', 1))
    .filter(({ at }) => !shown || apart(at, view.spot(shown.objectives)) > view.area.rem / 2);
  const weighted = weightedCorner
    ? [label(`Weighted sum: ${valuesOn(view, weightedCorner)}`, weightedCorner, 'neighbour', 1)]
    : [];
  return [...weighted, ...neighbours, ...bounds];
}

function captions({ view, scene, corners, trail = [] }: LabelsProps): ChartLabel[] {
  const { area, worse } = view;
  const caption = (text: string, at: ChartSpot, side: ChartSpot = [0, 0]): ChartLabel => ({
    text,
    at,
    side,
    clearance: 0,
    optional: true,
    tone: 'caption',
  });
  const { shown } = scene.decision;
  // The plan's guide to the axis must not strike the words through.
  const underPlan =
    shown && Math.abs(view.spot(shown.objectives)[0] - view.spotAtShares(0.4, 0)[0]) < 3 * area.rem;
  const regions = corners
    ? [
        caption('beaten on both counts', view.spotAtShares(0.62, 0.8)),
        caption('out of reach', view.spotAtShares(underPlan ? 0.75 : 0.4, -0.07)),
      ]
    : [];
  const first = trail.map(view.spot).find((spot) => contains(boxOf(area), spot));
  if (!first || !shown || apart(first, view.spot(shown.objectives)) < 2 * area.rem) return regions;
  const clearance = 0.4 * area.rem;
  return [{ ...caption('interior point iterates', first, [worse[0], 0]), clearance }, ...regions];
}

function valuesOn({ pair, measures }: PairProjection, point: ObjectivePoint): string {
  return amounts([point[pair[0]], point[pair[1]]], measures);
}
