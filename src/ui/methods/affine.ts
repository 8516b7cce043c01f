import type { AffineStep } from '../../model/step-detail.ts';
import { formatNumber } from '../../text/numbers.ts';
import { tex } from './tex.ts';
import { percent } from './phrases.ts';
import type { Frame } from '../../model/frame.ts';
import type { MethodDisplay, ShownIterate, ShownStep, Stage, StepSketch } from './stage.ts';

/** In the notation of Adler et al.: maximise cᵀx subject to Ax + v = b and v > 0. */
export const affine: MethodDisplay<AffineStep> = {
  kind: 'affine',
  takesStart: ({ form }) => form !== 'dual',
  start,
  stages: (step, detail) => [
    scale(step, detail),
    direction(detail),
    ...(detail.order > 1 ? [series(detail)] : []),
    stride(step, detail),
    estimate(step, detail),
  ],
  sketch,
};

function sketch(detail: AffineStep, frame: Frame, previous?: Frame): StepSketch {
  const { curve, order, safetyFactor } = detail;
  if (!curve) return { caption: 'The method walks in the dual: these are its estimates.' };
  const share = `${formatNumber(100 * safetyFactor)}% of the way to the boundary`;
  return {
    ...(curve.terms.length === 1
      ? { straight: { name: 'direction', ...curve } }
      : {
          straight: { name: 'first term', terms: curve.terms.slice(0, 1), limit: 1 },
          curved: { name: 'power series', ...curve },
        }),
    way: { ...curve, limit: safetyFactor * curve.limit },
    usesEllipsoid: true,
    key:
      frame.phase === 'phase-1'
        ? { name: order > 1 ? 'Power series' : 'Direction' }
        : { name: order > 1 ? 'Ellipse and series' : 'Dikin ellipse', swatch: 'ellipse' },
    caption:
      previous?.phase === 'phase-1'
        ? 'Phase I: an artificial variable widens the region.'
        : `${order === 1 ? 'Straight through' : 'Curving away from'} the ellipse’s best point, ${share}.`,
  };
}

function start({ frame }: ShownIterate): Stage {
  return {
    name: 'Start',
    lit: 'weights',
    formulas: [tex`\max\ c\T x\quad \text{with}\quad v = b - Ax > 0`],
    words:
      'Affine scaling walks inside a region of inequalities: the problem’s own, or its dual’s. ' +
      (frame.phase === 'phase-1'
        ? 'This start is not inside, so Phase I loosens every constraint by xₐ, at a high price.'
        : 'This start is strictly inside, so it needs no Phase I.'),
    symbols: frame.phase === 'phase-1' ? ['slacks', 'artificial'] : ['slacks'],
  };
}

function scale({ previous }: ShownStep, { rescaled, slackCount, form }: AffineStep): Stage {
  const nearest =
    previous.detail?.kind === 'affine' ? tex`,\quad \min v = ${previous.detail.smallestSlack}` : '';
  const region = form === 'dual' ? 'the dual’s region' : 'the region';
  return {
    name: 'Scale',
    lit: 'weights',
    formulas: [tex`D = \operatorname{diag}(v) ${nearest}`, tex`\|D^{-1} A\, h\| \le 1`],
    words:
      `Divide each slack of ${region} by its present value, so that every slack is 1. The unit ` +
      'ball in those units is the Dikin ellipsoid: always inside, and thin near the boundary.' +
      (rescaled < slackCount
        ? ` Only ${formatNumber(rescaled)} of the ${formatNumber(slackCount)} scales had changed enough to be renewed.`
        : ''),
    symbols: ['D', 'slacks', 'h'],
  };
}

function direction({ form }: AffineStep): Stage {
  return {
    name: 'Direction',
    lit: 'direction',
    formulas: [tex`(A\T D^{-2} A)\, h = c`, tex`h_v = -A\,h`],
    words:
      'Head for the best point of the ellipsoid: steepest ascent, as the rescaled region sees it. ' +
      'It takes one Cholesky factorisation.' +
      (form === 'dual'
        ? ' The method walks in the dual, so its x is your dual values and its c your right-hand sides.'
        : ''),
    symbols: ['D', 'h', 'slacks'],
  };
}

function series({ order, boundaryStep }: AffineStep): Stage {
  const last = order > 2 ? tex`+ ${order > 3 ? '\\dots +' : ''} t^{${order}} x_{${order}}` : '';
  return {
    name: 'Curve',
    lit: 'curve',
    formulas: [
      tex`x(t) = x + t\,x_1 + t^2 x_2 ${last},\quad x_1 \parallel h`,
      tex`t_{\max} = ${boundaryStep}`,
    ],
    words:
      'Tiny steps, each rescaled afresh, would trace a curve. The same factorisation gives the ' +
      'further terms of its power series, chosen so that the constraint that h aims at is met at t = 1. ' +
      (boundaryStep < 1
        ? 'The curve meets another constraint before that.'
        : 'No other constraint comes first.'),
    symbols: ['h'],
  };
}

function stride({ frame }: ShownStep, detail: AffineStep): Stage {
  const { safetyFactor, boundaryStep, smallestSlack, artificial } = detail;
  const phase = frame.events.includes('phase-1-done')
    ? 'The artificial variable has turned negative, so the point is truly inside and Phase I is over.'
    : 'A longer step gains more now, but leaves a thinner ellipsoid for the next.';
  return {
    name: 'Step',
    lit: 'step',
    formulas: [
      tex`t = \gamma\, t_{\max} = ${safetyFactor} \cdot ${boundaryStep} = ${safetyFactor * boundaryStep}`,
      tex`\min v = ${smallestSlack} ${artificial === undefined ? '' : tex`,\quad x_a = \asResidual{${artificial}}`}`,
    ],
    words:
      `Go ${percent(safetyFactor)} of the way to the boundary. ` +
      (artificial === undefined
        ? phase
        : 'This is Phase I: the constraints are still loosened by xₐ, which must fall below 0.'),
    symbols: artificial === undefined ? ['gamma', 'slacks'] : ['gamma', 'slacks', 'artificial'],
  };
}

function estimate({ frame }: ShownStep, { relativeImprovement }: AffineStep): Stage {
  return {
    name: 'Stop?',
    lit: 'classes',
    formulas: [
      tex`|c\T \Delta x| \,/\, \max(1, |c\T x|) = ${relativeImprovement}`,
      tex`y = -D^{-2} h_v,\quad \asGap{\text{gap}} = \asGap{${frame.gap}}`,
    ],
    words:
      'Little progress is no proof: the point may just be stuck near the boundary. The direction also yields ' +
      'an estimate y of the other side’s solution. ' +
      (frame.events.includes('converged')
        ? 'Here it is feasible and closes the gap: this is optimal.'
        : 'Only once that confirms the point does the method stop.'),
    symbols: ['D', 'h', 'y'],
  };
}
