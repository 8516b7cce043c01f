import { greatestIndex, sum } from 'd3-array';
import { ArcClass, type LinearSolverName } from '../../model/frame.ts';
import type { NetworkStep } from '../../model/step-detail.ts';
import { formatNumber } from '../../text/numbers.ts';
import { plural } from '../../text/plural.ts';
import { tex, tuple } from './tex.ts';
import { closing, distances, percent } from './phrases.ts';
import type { MethodDisplay, ShownIterate, ShownStep, Stage } from './stage.ts';
import { arcName } from '../../model/problem-facts.ts';
import { stoppingStages } from './stopping.ts';

const PRECONDITIONERS: Partial<Record<LinearSolverName, string>> = {
  diagonal: 'the diagonal',
  tree: 'the heaviest spanning tree',
  'tree-diagonal': 'the tree and the other arcs’ diagonal',
  'approximate-cholesky': 'an approximate Cholesky factor',
  bordered: 'the bordered tree',
};

/** A Newton direction is drawn to the boundary, but no more than so many full steps long. */
const LONGEST_NEWTON_STEP = 3;

export const pdnet: MethodDisplay<NetworkStep> = {
  kind: 'network',
  start,
  tests: stoppingStages,
  stages: (step, of) => [...newton(step, of), commonStep(step, of)],
  sketch: ({ curve }, _, previous) =>
    curve
      ? {
          straight: {
            ...curve,
            name: 'Newton direction',
            limit: Math.min(curve.limit, LONGEST_NEWTON_STEP),
          },
          target: previous?.mu,
          key: { name: 'Newton direction' },
          caption: 'The Newton direction aims at the cross on the central path.',
        }
      : {},
};

export const pdnetTuned: MethodDisplay<NetworkStep> = {
  ...pdnet,
  stages: (step, of) => [...newton(step, of), clippedStep(step, of), drop(step, of)],
};

export const referencePoint: MethodDisplay<NetworkStep> = {
  ...pdnet,
  start: ({ frame }) => ({
    name: 'Start',
    lit: 'classes',
    formulas: [
      tex`\min\ \alpha\quad \text{with}\quad \bar\lambda_q (f_q - \pi_q) \le \alpha`,
      distances(tex`\varpi`, frame)[0],
    ],
    words:
      'The method lowers α, a ceiling on every objective’s weighted shortfall from the reference ' +
      'point; a tiny share of their sum breaks ties. It starts with α high and every flow inside its bounds.',
    symbols: ['shortfall', 'weights', 'objectives', 'reference', 'varpi'],
  }),
  stages: (step, of) => [...newton(step, of), commonStep(step, of), balance(step, of) ?? []].flat(),
};

function start({ frame }: ShownIterate): Stage {
  return {
    name: 'Start',
    lit: 'classes',
    formulas: distances(tex`x\T z + s\T w`, frame),
    words:
      'Every flow starts strictly between its bounds, and the prices are already feasible. ' +
      'The flows need not balance at the nodes: the steps mend that while they close the gap.',
    symbols: ['x', 's', 'z', 'w', 'A', 'b'],
  };
}

function newton(step: ShownStep, detail: NetworkStep): Stage[] {
  return [target(step, detail), scale(step) ?? [], direction(step, detail)].flat();
}

function target({ method, frame, previous }: ShownStep, detail: NetworkStep): Stage {
  // The tuned method may have dropped arcs since it chose this target.
  const { centring, pairs } = previous.detail?.kind === 'network' ? previous.detail : detail;
  const several = method === 'reference-point';
  const mean = several
    ? tex`\dfrac{\asGap{\varpi}}{2n + p + 1}`
    : tex`\dfrac{\asGap{x\T z + s\T w}}{2n}`;
  const classes = frame.vectors?.classes ?? new Uint8Array();
  const chosen = sum(classes, (kind) => Number(kind !== ArcClass.active));
  return {
    name: 'Target',
    lit: 'classes',
    formulas: [
      tex`\text{target} = \beta_1 ${mean} = ${centring} \cdot \dfrac{\asGap{${previous.gap}}}{${pairs}} = \asMu{${previous.mu}}`,
    ],
    words:
      `Aim at the point of the central path where the gap is ${percent(centring)} of what it was. ` +
      'On the way each arc must give up either its distance from a bound or that bound’s dual ' +
      `slack: ${formatNumber(chosen)} of ${formatNumber(classes.length)} have settled at a bound.`,
    symbols: several ? ['beta', 'varpi', 'arcs'] : ['beta', 'x', 'z', 's', 'w', 'arcs'],
  };
}

function scale({ problem, previous, selectedArc }: ShownStep): Stage | undefined {
  if (!previous.vectors || problem.kind !== 'network') return undefined;
  const { x, s, z, w, theta } = previous.vectors;
  const isSelected = selectedArc !== undefined && theta[selectedArc] > 0;
  const arc = isSelected ? selectedArc : (greatestIndex(theta) ?? 0);
  const ratios = tex`\dfrac{${z[arc]}}{${x[arc] - problem.lower[arc]}} + \dfrac{${w[arc]}}{${s[arc]}}`;
  return {
    name: 'Scale',
    lit: 'weights',
    formulas: [
      tex`\asMu{\theta} = \left(\dfrac{z}{x} + \dfrac{w}{s}\right)^{-1} = \left(${ratios}\right)^{-1} = \asMu{${theta[arc]}}`,
    ],
    words:
      'Weigh each arc by how freely its flow can move: much in mid-range, little when pressed ' +
      `against a bound. Shown for ${arcName(problem, arc)}` +
      (isSelected ? '.' : ', the heaviest; select any other.'),
    symbols: ['theta', 'x', 'z', 's', 'w'],
  };
}

function direction({ method, frame }: ShownStep, { conjugateGradients }: NetworkStep): Stage {
  const several = method === 'reference-point';
  const system = several
    ? tex`\left(\begin{smallmatrix} A\asMu{\Theta} A\T & A\asMu{\Theta} C\T \\ C\asMu{\Theta} A\T & C\asMu{\Theta} C\T + E \end{smallmatrix}\right) \left(\begin{smallmatrix} \Delta y \\ -\Delta v \end{smallmatrix}\right) = \bar b`
    : tex`A\asMu{\Theta} A\T \Delta y = \bar b`;
  const used = conjugateGradients.find((history) => history.used);
  const symbols: Stage['symbols'] = several
    ? ['theta', 'y', 'prices', 'border']
    : ['A', 'theta', 'y', 'rhs'];
  if (!used) {
    const words =
      'Newton’s equations come down to one for each node and each objective. A Cholesky ' +
      'factorisation solves them, and every flow’s change follows from the change in prices.';
    return { name: 'Direction', lit: 'direction', formulas: [system], words, symbols };
  }
  const { residuals, preconditioner } = used;
  const gaveUp =
    frame.linearIterations > residuals.length - 1 ? ', after giving up a weaker one' : '';
  return {
    name: 'Direction',
    lit: 'direction',
    formulas: [system, tex`\|r\|\colon\ ${residuals[0]} \to ${residuals[residuals.length - 1]}`],
    words:
      `Solve for the change in prices; the flows follow. CG took ${plural(residuals.length - 1, 'step')} ` +
      `with ${PRECONDITIONERS[preconditioner]} as preconditioner${gaveUp}.`,
    symbols: [...symbols, 'residual'],
    residuals: conjugateGradients,
  };
}

function commonStep({ frame, previous }: ShownStep, { curve, stepFactor }: NetworkStep): Stage {
  const { primalStep, dualStep } = frame;
  const room = curve ? tex`\min(1,\ ${stepFactor} \cdot ${curve.limit}) =` : '';
  return {
    name: 'Step',
    lit: 'step',
    formulas: [
      tex`\alpha_p = \min(1,\ \varrho\,\alpha_{\max}) = ${room} ${primalStep}`,
      tex`\alpha_d = ${dualStep},\quad ${closing(previous.gap, frame.gap)}`,
    ],
    words:
      (primalStep === 1
        ? 'No bound is in the way, so the flows take the whole Newton step. '
        : `A flow would reach a bound, so all stop short, at ${percent(primalStep)} of the Newton step. `) +
      `The prices take a step of their own. ${imbalance(previous.primalResidual, frame.primalResidual)}`,
    symbols: ['step', 'rho'],
  };
}

function clippedStep({ frame, previous }: ShownStep, { stepFactor }: NetworkStep): Stage {
  return {
    name: 'Step',
    lit: 'step',
    formulas: [
      tex`x \gets x + \operatorname{clip}(${frame.primalStep}\,\Delta x,\ -${stepFactor}\,x,\ ${stepFactor}\,s)`,
      closing(previous.gap, frame.gap),
    ],
    words:
      'PDNET holds every arc back for the sake of the worst. Here each takes its own step, and is cut ' +
      `short only near its own bound. ${imbalance(previous.primalResidual, frame.primalResidual)}`,
    symbols: ['x', 's'],
  };
}

function drop({ previous }: ShownStep, { liveArcs = 0 }: NetworkStep): Stage {
  const before = previous.detail?.kind === 'network' ? previous.detail.liveArcs : undefined;
  return {
    name: 'Drop',
    lit: 'tree',
    formulas: [
      before === undefined ? tex`n = ${liveArcs}` : tex`n\colon\ ${before} \to ${liveArcs}`,
    ],
    words:
      'Once the preconditioner uses a tree, an arc that is close to a bound and weighs little beside ' +
      'the tree is fixed there, and costs no more work. It comes back if its reduced cost changes sign.',
    symbols: ['arcs'],
  };
}

function balance(
  { problem, frame }: ShownStep,
  { shortfall, multipliers }: NetworkStep,
): Stage | undefined {
  if (problem.kind !== 'network' || shortfall === undefined || !multipliers) return undefined;
  const dearest = problem.objectives[greatestIndex(multipliers) ?? 0].name;
  return {
    name: 'Balance',
    formulas: [
      tex`\bar\lambda_q (f_q - \pi_q) \le \alpha = ${shortfall}`,
      tex`f = ${tuple(frame.objectives ?? [])},\quad v = ${tuple(multipliers)}`,
    ],
    words:
      'The multipliers v blend the objectives into one cost per arc. Only those whose shortfall ' +
      `presses against the ceiling α keep any weight; a unit of ${dearest} now counts for most.`,
    symbols: ['weights', 'objectives', 'reference', 'shortfall', 'prices'],
  };
}

function imbalance(before: number, after: number): string {
  return `The imbalance goes from ${formatNumber(before, 3)} to ${formatNumber(after, 3)}.`;
}
