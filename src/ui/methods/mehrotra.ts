import type { MehrotraStep } from '../../model/step-detail.ts';
import { formatNumber } from '../../text/numbers.ts';
import { numeralsApart, tex } from './tex.ts';
import { closing, distances, percent } from './phrases.ts';
import type { MethodDisplay, ShownStep, Stage } from './stage.ts';

const FALLBACKS = [
  '',
  'the shorter of the two steps on both sides',
  'the primal step alone',
  'the dual step alone',
];

export const mehrotra: MethodDisplay<MehrotraStep> = {
  kind: 'mehrotra',
  start: ({ frame }) => ({
    name: 'Start',
    lit: 'classes',
    formulas: distances(tex`x\T z`, frame),
    words:
      'Mehrotra starts from the shortest x and z that satisfy the equations, shifted until all ' +
      'are well above zero. That breaks the equations again: the steps mend them on the way.',
    symbols: ['x', 'z', 'A', 'b'],
  }),
  stages: (step, of) => [tangent(of), target(of), curve(of), stride(step, of), check(of)],
  sketch: ({ curve: { terms }, tangentPrimalStep, primalArcStep }) => ({
    straight: { name: 'tangent', terms: terms.slice(0, 1), limit: tangentPrimalStep },
    curved: { name: 'arc', terms, limit: primalArcStep },
    key: { name: 'Tangent and arc', swatch: 'arc' },
    caption:
      'The tangent predicts the optimum. The arc corrects it, and the step heads for its tip.',
  }),
};

function tangent(detail: MehrotraStep): Stage {
  const { tangentPrimalStep, tangentDualStep, gapBefore, tangentGap } = detail;
  return {
    name: 'Predictor',
    lit: 'direction',
    formulas: [
      tex`z\,\dot x + x\,\dot z = -x\,z,\quad A\dot x = \asResidual{b - Ax}`,
      tex`\varepsilon_x = ${tangentPrimalStep},\quad \varepsilon_z = ${tangentDualStep},\quad \asGap{g'} = \asGap{${Math.max(tangentGap, 0)}}`,
    ],
    words:
      'The predictor is the tangent: the direction that aims straight at a gap of zero, found by factorising AΘAᵀ once. ' +
      `Followed as far as the bounds allow, it would leave ${percent(Math.max(tangentGap, 0) / gapBefore)} of the gap. ` +
      'This is only a forecast.',
    symbols: ['x', 'z', 'tangent', 'epsilon', 'gaps'],
  };
}

function target(detail: MehrotraStep): Stage {
  const { gapBefore, pairs, exponent } = detail;
  const left = Math.max(detail.tangentGap, 0);
  const plain = (gapBefore / pairs) * (left / gapBefore) ** exponent;
  // CENPAR raises its target where infeasibility has lengthened the tangent.
  const isRaised = Math.abs(detail.target - plain) > 1e-6 * plain;
  const raised = isRaised ? tex`\cdot ${detail.target / plain}` : '';
  return {
    name: 'Target',
    lit: 'classes',
    formulas: [
      tex`\text{target} = \dfrac{\asGap{g}}{n} \left(\dfrac{\asGap{g'}}{\asGap{g}}\right)^{\nu} ${isRaised ? 'k' : ''} = \dfrac{\asGap{${gapBefore}}}{${pairs}} \cdot \left(\dfrac{\asGap{${left}}}{\asGap{${gapBefore}}}\right)^{${exponent}} ${raised} = \asMu{${detail.target}}`,
    ],
    words:
      'Choose the centring parameter (the paper’s CENPAR): the better the forecast, the smaller the products to aim at.' +
      (isRaised
        ? ' Infeasibility has lengthened the tangent, so the target is raised by a factor k.'
        : ''),
    symbols: ['gaps', 'pairs', 'nu'],
  };
}

function curve(detail: MehrotraStep): Stage {
  const { primalArcStep, dualArcStep, tangentPrimalStep, fallback } = detail;
  const reach = detail.curve.limit;
  return {
    name: 'Corrector',
    lit: 'curve',
    formulas: [
      tex`z\,\ddot x + x\,\ddot z = 2(\asMu{\text{target}} - \dot x\,\dot z)`,
      tex`x(\varepsilon) = x + \varepsilon\,\dot x + \tfrac12 \varepsilon^2 \ddot x`,
      tex`\varepsilon_x = ${primalArcStep},\quad \varepsilon_z = ${dualArcStep}`,
    ],
    words:
      'The corrector, from the same factorisation, bends the tangent towards the central path. The step ' +
      `from the second-order polynomial (the paper’s SFSOP) finds that x stays positive up to ε = ${formatNumber(reach, 3)}; on the tangent it did up ` +
      `to ${formatNumber(tangentPrimalStep, 3)}.${fallback ? ' The check cut this step short.' : ''}`,
    symbols: ['tangent', 'bend', 'epsilon'],
  };
}

function stride({ frame, previous }: ShownStep, detail: MehrotraStep): Stage {
  const { primalFactor, dualFactor, primalArcStep, dualArcStep } = detail;
  return {
    name: 'Step',
    lit: 'step',
    formulas: [
      tex`\alpha_p = f_x\,\varepsilon_x = ${primalFactor} \cdot ${primalArcStep} = ${frame.primalStep}`,
      tex`\alpha_d = f_z\,\varepsilon_z = ${dualFactor} \cdot ${dualArcStep} = ${frame.dualStep}`,
      closing(previous.gap, frame.gap),
    ],
    words:
      'Choose the step factor (the paper’s GTSF): go straight towards the end of the arc, and stop where the blocking ' +
      'product x·z is still a fair share of the mean. Each side’s infeasibility falls by the share α.',
    symbols: ['step', 'factor', 'epsilon'],
  };
}

function check({ potentialBefore, potentialAfter, fallback }: MehrotraStep): Stage {
  const [before, after] = numeralsApart(potentialBefore, potentialAfter);
  const verdict =
    potentialAfter < potentialBefore
      ? 'It fell, so the step stands.'
      : 'Nothing lowered it this time, so the full step was kept.';
  return {
    name: 'Check',
    formulas: [
      tex`E = \rho \ln \|\asResidual{\text{errors}}\| - \textstyle\sum \ln x_i z_i`,
      tex`E\colon\ ${before} \to ${after}`,
    ],
    words:
      'The safeguard: a step should lower a potential that punishes both error and nearness to the boundary. ' +
      (fallback
        ? `The full step did not lower it enough, so the method took ${FALLBACKS[fallback]}.`
        : verdict),
    symbols: ['potential', 'x', 'z'],
  };
}
