import type { ScaleLinear } from 'd3-scale';
import type { KeyboardEvent, ReactElement } from 'react';
import type { Vector3 } from '../../../geometry/vector3.ts';
import { clamp } from '../../../linalg/clamp.ts';
import type { ObjectivePoint } from '../../../model/trade-off.ts';
import { nudgeReference, setReference } from '../../../state/decision/aspiration.ts';
import { snap } from '../../../state/decision/measure.ts';
import { boxAt, type Sides } from '../../kit/box.ts';
import type { Lens } from '../../kit/turning.ts';
import { polylinePoints } from '../charts/marks.ts';
import { PlacedLabels, type ChartLabel } from './ChartLabels.tsx';
import { type CubeWord, pathOf } from '../charts/Cube.tsx';
import { amounts } from './figures.ts';
import { Diamond, keepPress, KeptMarks, PlanDot } from './marks.tsx';
import type { ChartSpot } from './place-labels.ts';
import { apart, keptSpots, reservationInScene, type TradeOffScene } from './scene.ts';
import { holdsTouch, useReferenceDrag, useReservationDrag } from './steering.ts';

interface MarksProps {
  readonly scene: TradeOffScene;
  readonly lens: Lens;
  readonly scales: readonly ScaleLinear<number, number>[];
  readonly place: (point: ObjectivePoint) => Vector3;
  readonly area: Sides;
  readonly rem: number;
  readonly words: readonly CubeWord[];
}

/** In the cube's edges: how far outside it a handle is still drawn in its place. */
const OVERSHOOT = 0.12;
const PIXELS_PER_KEY = 8;
const ARROWS: Partial<Record<string, ChartSpot>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

const held = (value: number): number => clamp(value, -OVERSHOOT, 1 + OVERSHOOT);

/** The aspiration, its plan and the other plans, on the surface. A handle moves in the screen's plane. */
export function SurfaceMarks({
  scene,
  lens,
  scales,
  place,
  area,
  rem,
  words,
}: MarksProps): ReactElement {
  const { decision, neighbours = [], still } = scene;
  const { measures, question, resting, shown, before, moving, pending, tradeOffs } = decision;
  const inCube = (point: ObjectivePoint): Vector3 => {
    const [x, y, z] = place(point);
    return [held(x), held(y), held(z)];
  };
  const spot = (point: ObjectivePoint): ChartSpot => lens.spot(inCube(point));
  const movedTo = (to: ChartSpot, point: ObjectivePoint): number[] =>
    lens.pointAt(to, inCube(point)).map((at, q) => snap(scales[q].invert(held(at)), measures[q]));
  const levels = reservationInScene(scene);
  const drag = useReferenceDrag(decision, (x, y) => movedTo([x, y], resting.reference));
  const dragLevels = useReservationDrag(decision, (x, y) => movedTo([x, y], levels ?? []));
  const wish = spot(question.reference);
  const plan = shown && spot(shown.objectives);
  const old = before?.plan && spot(before.plan.compromise.objectives);
  const view = { area: { ...area, rem }, spot, worse: [1, 1] as const };

  function onKeyDown(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    if (!arrow) return;
    event.preventDefault();
    const step = PIXELS_PER_KEY * (event.shiftKey ? 4 : 1);
    const to: ChartSpot = [wish[0] + step * arrow[0], wish[1] + step * arrow[1]];
    nudgeReference(movedTo(to, question.reference), resting.reference);
  }

  const label = (
    text: string,
    at: ChartSpot,
    tone: ChartLabel['tone'],
    side: ChartSpot,
    size = 0.6,
  ): ChartLabel => ({
    ...{ text, at, tone, side },
    clearance: size * rem,
    optional: size < 1,
  });
  const wishText = moving
    ? amounts(question.reference, measures)
    : `Your aspiration${still ? '' : ': drag it'}`;
  const ideal = spot(tradeOffs.payoff.ideal);
  const labels = [
    plan && label(`This plan: ${amounts(shown.objectives, measures)}`, plan, 'plan', [1, 0], 1),
    { ...label(wishText, wish, 'aspiration', [-1, 0], 1.25), exported: 'Your aspiration' },
    levels && label('Barely acceptable', spot(levels), 'aspiration', [0, 1], 1),
    old && plan && apart(old, plan) > 1.5 * rem && label('before', old, 'caption', [-1, 0]),
    ...neighbours.map(({ objectives }, q) => {
      const at = spot(objectives);
      return (
        plan &&
        apart(at, plan) > 2.5 * rem &&
        label(`better ${measures[q].name}`, at, 'neighbour', [1, 0])
      );
    }),
    label('ideal', ideal, 'bound', [0, 1], 0.5),
  ].filter((each) => typeof each === 'object');
  const marks = [
    ...labels.map(({ at }) => at),
    ...keptSpots(view, scene).map(({ badge }) => badge),
  ];

  return (
    <>
      {shown && (
        <path
          className="trade-off-guides"
          d={pathOf(guides(inCube(shown.objectives), lens), lens)}
        />
      )}
      <path className="trade-off-bounds" d={`M${ideal.join()}m-5,0h10m-5,-5v10`} />
      {old && <circle className="trade-off-before" cx={old[0]} cy={old[1]} r={0.4 * rem} />}
      {plan && (
        <g className="trade-off-plan" data-pending={pending}>
          <polyline className="trade-off-tie" points={polylinePoints([wish, plan])} />
          <PlanDot at={plan} rem={rem} />
        </g>
      )}
      {neighbours.map(({ objectives, reference }, q) => (
        <g
          key={q}
          className="trade-off-neighbour"
          transform={`translate(${spot(objectives).join(' ')})`}
        >
          <circle
            r={0.4 * rem}
            onPointerDown={keepPress}
            onClick={() => setReference(reference, resting.reference)}
          />
        </g>
      ))}
      <KeptMarks view={view} scene={scene} />
      {levels && (
        <g className="trade-off-reservation">
          <polyline points={polylinePoints([wish, spot(levels)])} />
          <g {...(!still && { ...dragLevels, ref: holdsTouch, 'data-handle': true })}>
            <Diamond at={spot(levels)} rem={0.85 * rem} />
          </g>
        </g>
      )}
      {still ? (
        <Diamond at={wish} rem={rem} />
      ) : (
        <g
          ref={holdsTouch}
          data-handle
          role="slider"
          tabIndex={0}
          aria-label="Your aspiration"
          aria-valuenow={question.reference[0]}
          aria-valuetext={amounts(question.reference, measures)}
          onKeyDown={onKeyDown}
          {...drag}
        >
          <Diamond at={wish} rem={rem} />
        </g>
      )}
      <PlacedLabels
        labels={labels}
        obstacles={{
          marks: [
            ...marks.map((at) => boxAt(at, [1.5 * rem, 1.5 * rem])),
            ...words.map(({ box }) => box),
          ],
          lines: [],
        }}
        area={view.area}
      />
    </>
  );
}

/** Down to the floor and across it to both near edges, where the figures stand. */
function guides([x, y, z]: Vector3, { eye }: Lens): Vector3[][] {
  const [nearX, nearY, floor] = [Number(eye[0] > 0), Number(eye[1] > 0), Number(eye[2] < 0)];
  const foot: Vector3 = [x, y, floor];
  return [
    [[x, y, z], foot],
    [[nearX, y, floor], foot, [x, nearY, floor]],
  ];
}
