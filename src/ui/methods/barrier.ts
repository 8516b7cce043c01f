import type { BarrierStep, PhaseOneStep } from '../../model/step-detail.ts';
import { formatNumber } from '../../text/numbers.ts';
import { plural } from '../../text/plural.ts';
import { distances } from './phrases.ts';
import type { MethodDisplay, ShownIterate, ShownStep, Stage } from './stage.ts';
import { numeral, tex } from './tex.ts';

const FUNCTION = tex`f(x) = t\,c\T x - \textstyle\sum \ln(\text{slack})`;

/** In the notation of Boyd and Vandenberghe (2004), whose t is our 1/μ. */
export const barrier: MethodDisplay<BarrierStep | PhaseOneStep> = {
  kind: 'barrier',
  start,
  stages: (step, detail) =>
    't' in detail
      ? [
          weight(detail),
          direction(detail),
          lineSearch(step, detail),
          test(step, detail),
          ...bound(step, detail),
        ]
      : [phaseOne(step)],
  sketch: (detail, frame) => {
    if (!('t' in detail)) return { caption: 'Phase I: Newton steps look for a point inside.' };
    const { curve, isCentre, outer, inner } = detail;
    const name = 'Newton direction';
    return {
      straight: curve && { ...curve, name, limit: 1 },
      barrierMu: frame.mu,
      key: { name },
      caption:
        curve &&
        `Centring ${outer}, Newton step ${inner}: ${isCentre ? 'this is the barrier’s lowest point.' : 'downhill, towards the barrier’s lowest point.'}`,
    };
  },
};

function start({ frame }: ShownIterate): Stage {
  const { events, detail } = frame;
  if (frame.phase === 'phase-1') {
    return {
      name: 'Phase I',
      formulas: distances('', frame).slice(1),
      words:
        'The logarithms need a point that is strictly inside the region. This start is not, so ' +
        'Phase I looks for one, or finds that there is none.',
      symbols: ['A', 'x', 'b'],
    };
  }
  const additions = [
    events.includes('no-interior') &&
      'Phase I found no point strictly inside, so a dear artificial variable widens the region.',
    events.includes('bounding-row') &&
      'The optima have no end, so there would be no centre: a large bounding row is added.',
  ].filter(Boolean);
  return {
    name: 'Start',
    lit: 'weights',
    formulas: [
      FUNCTION,
      ...(detail && 't' in detail ? [tex`t = ${detail.t},\quad m = ${detail.m}`] : []),
    ],
    words:
      additions.join(' ') ||
      'This point is strictly inside. Each constraint adds a logarithm that rises without end as its ' +
        'slack nears 0, so the lowest point of f lies inside too: it is the centre for this t.',
    symbols: ['weight', 'logarithms', 'c'],
  };
}

function phaseOne({ frame, previous }: ShownStep): Stage {
  return {
    name: 'Phase I',
    lit: 'step',
    formulas: [
      tex`A\,\Delta x = \asResidual{b - Ax},\quad \alpha = ${frame.primalStep}`,
      tex`\asResidual{\|Ax - b\|}\colon\ \asResidual{${previous.primalResidual}} \to \asResidual{${frame.primalResidual}}`,
    ],
    words:
      'A Newton step mends the equations while every slack stays above 0. ' +
      (frame.primalStep === 1
        ? 'The full step fits, so the point is now strictly inside.'
        : 'The full step does not fit yet. If it never does, the region has no interior.'),
    symbols: ['A', 'x', 'b', 'step'],
  };
}

function weight({ t, growth, outer, inner }: BarrierStep): Stage {
  const isNew = inner === 1 && outer > 1;
  return {
    name: 'Weight',
    lit: 'weights',
    formulas: [FUNCTION, isNew ? tex`t = ${growth} \cdot ${t / growth} = ${t}` : tex`t = ${t}`],
    words:
      `This is Newton step ${inner} of centring ${outer}. ` +
      (isNew
        ? 'The last point was a centre, so t is multiplied: the objective counts for more, and the lowest point of f moves on along the central path.'
        : 't stays as it is until the lowest point of f is reached. That is the central path’s point for μ = 1/t.'),
    symbols: ['weight', 'c'],
  };
}

function direction({ decrementBefore }: BarrierStep): Stage {
  return {
    name: 'Direction',
    lit: 'direction',
    formulas: [
      tex`\nabla^2 f\,\Delta x = -\nabla f`,
      tex`\lambda^2 = -\nabla f\T \Delta x = ${decrementBefore}`,
    ],
    words:
      'Head for the lowest point of the quadratic that fits f here, keeping to the equations. ' +
      (decrementBefore < 1
        ? 'With λ below 1, the full step is sure to stay inside.'
        : 'With λ above 1 the fit is poor that far away, and the full step may leave the region.'),
    symbols: ['decrement'],
  };
}

function lineSearch({ frame }: ShownStep, detail: BarrierStep): Stage {
  const { backtracks, backtracking, sufficientFall, decrementBefore, fall } = detail;
  const length = frame.primalStep;
  return {
    name: 'Line search',
    lit: 'step',
    formulas: [
      tex`s = \beta^{${backtracks}} = ${length}`,
      tex`\text{fall of } f = ${fall} \ge ${sufficientFall * length * decrementBefore} = \alpha\,s\,\lambda^2`,
    ],
    words:
      `Try the full step, and multiply it by β = ${formatNumber(backtracking)} until it stays inside and lowers f enough. ` +
      (backtracks === 0
        ? 'The full step passed.'
        : `It was shortened ${plural(backtracks, 'time')}.`),
    symbols: ['search', 'decrement'],
  };
}

function test({ frame }: ShownStep, detail: BarrierStep): Stage {
  const { decrement, centringTolerance, isCentre, m, t } = detail;
  const passes = decrement / 2 <= centringTolerance;
  const above = numeral(decrement / 2) === numeral(centringTolerance) ? '\\gtrsim' : '>';
  const measured = tex`\tfrac12\lambda^2 = ${decrement / 2} ${passes ? '\\le' : above} ${centringTolerance}`;
  const next = frame.events.includes('converged')
    ? 'That is small enough to stop.'
    : 'Now t grows.';
  return {
    name: 'Centre?',
    lit: 'classes',
    formulas: isCentre
      ? [measured, tex`\asGap{\text{gap}} = \dfrac{m}{t} = \dfrac{${m}}{${t}} = \asGap{${m / t}}`]
      : [measured],
    words: isCentre
      ? `This is a centre${passes ? '' : ', as nearly as rounding allows'}. Its dual values 1/(t·slack) are feasible, and prove the objective to be within m/t of the optimum. ${next}`
      : 'Half the squared decrement estimates how far f can still fall. That is too much for a centre, so Newton’s method goes on at the same t.',
    symbols: ['decrement', 'logarithms', 'weight'],
  };
}

function bound({ frame: { theory } }: ShownStep, { outer, growth }: BarrierStep): Stage[] {
  if (!theory) return [];
  return [
    {
      name: 'Bound',
      formulas: [
        tex`\text{steps a centring} \le \dfrac{m\,(g - 1 - \ln g)}{\gamma} + c,\quad g = ${growth}`,
      ],
      words:
        `Since the first centre, ${plural(outer - 1, 'centring')} took ${plural(theory.taken, 'Newton step')}. The theory of ` +
        `self-concordance allows ${formatNumber(theory.most)}. Here g is the growth of t, and γ and c follow from the line search and the tolerance.`,
      symbols: ['logarithms'],
    },
  ];
}
