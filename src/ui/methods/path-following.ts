import type { Neighbourhood, PathStep } from '../../model/step-detail.ts';
import { formatNumber } from '../../text/numbers.ts';
import { plural } from '../../text/plural.ts';
import { distances, neighbourhoodName, percent } from './phrases.ts';
import type { MethodDisplay, ShownIterate, ShownStep, Stage, StepSketch } from './stage.ts';
import { tex } from './tex.ts';

/** In the notation of Wright (1997), but with z for his s. */
export const pathFollowing: MethodDisplay<PathStep> = {
  kind: 'path',
  start,
  stages: (step, detail) => [
    target(step, detail),
    direction(detail),
    stride(step, detail),
    ...(detail.rule === 'fixed' ? [] : [nearness(step, detail)]),
    ...bound(step, detail),
  ],
  sketch,
};

const CAPTIONS: Record<PathStep['move'], string | undefined> = {
  start: undefined,
  centring: 'Centring: Newton steps lead to the cross on the path.',
  step: 'The step aims at the cross, further along the path.',
  predictor: 'The predictor aims at the optimum, as far as N₂(0.5).',
  corrector: 'The corrector keeps μ as it is, and returns to the central path.',
};

function sketch(detail: PathStep): StepSketch {
  const { curve, move, embedding, neighbourhoods, products, pairs } = detail;
  const shared = { neighbourhoods, products, pairs };
  if (embedding)
    return { ...shared, caption: 'The method walks in the embedding: this is its x/τ.' };
  const name = 'Newton direction';
  return {
    ...shared,
    straight: curve && { ...curve, name, limit: Math.min(curve.limit, 1) },
    target: curve && detail.target,
    key: { name },
    caption: CAPTIONS[move],
  };
}

function start({ frame }: ShownIterate): Stage {
  const detail = frame.detail?.kind === 'path' ? frame.detail : undefined;
  if (frame.events.includes('embedded')) {
    return {
      name: 'Embedding',
      lit: 'classes',
      formulas: [tex`Ax = b\tau,\quad A\T y + z = c\tau`, tex`b\T y - c\T x = \kappa`],
      words:
        'No central point was found: the region may have no interior, or the optima no end. So the ' +
        'method follows the path of the homogeneous self-dual embedding, where all ones is a central start.',
      symbols: ['A', 'b', 'c', 'tau', 'kappa'],
    };
  }
  const why =
    frame.phase === 'centring'
      ? 'This rule must start near the central path, so Newton steps first centre the point.'
      : detail?.rule === 'fixed'
        ? 'The fixed rule asks no more than that: the steps mend the equations on the way.'
        : 'The point is already feasible and near the central path, as this rule asks.';
  return {
    name: 'Start',
    lit: 'classes',
    formulas: distances(tex`x\T z`, frame),
    words: `Every x and every z starts above zero. ${why}`,
    symbols: ['x', 'z', 'A', 'b'],
  };
}

function target({ previous }: ShownStep, detail: PathStep): Stage {
  const { move, rule, pairs } = detail;
  if (move === 'centring') {
    return {
      name: 'Target',
      lit: 'classes',
      formulas: [tex`\text{target} = \asMu{${detail.target}}`],
      words:
        'Centring aims at one point of the central path, where every product x·z has this value, ' +
        'until the iterate is feasible and close to it.',
      symbols: ['x', 'z'],
    };
  }
  const sigma = detail.target / previous.mu;
  const words = {
    predictor: 'A predictor step aims straight at the optimum, with no centring at all.',
    corrector: 'A corrector step aims at the present μ: it only centres, and makes no progress.',
    step:
      rule === 'short-step'
        ? 'Aim only a little further along the path: so little that a full step is sure to stay near it.'
        : `Aim at the point of the central path where the gap is ${percent(sigma)} of what it was.`,
  };
  return {
    name: 'Target',
    lit: 'classes',
    formulas: [
      rule === 'short-step'
        ? tex`\sigma = 1 - 0.4 / \sqrt{n} = ${sigma},\quad n = ${pairs}`
        : tex`\sigma = ${sigma}`,
      tex`\text{target} = \sigma\,\asMu{\mu_{\text{before}}} = ${sigma} \cdot \asMu{${previous.mu}} = \asMu{${detail.target}}`,
    ],
    words: words[move === 'start' ? 'step' : move],
    symbols: ['sigma', 'mu', 'pairs'],
  };
}

function direction({ embedding }: PathStep): Stage {
  return {
    name: 'Direction',
    lit: 'direction',
    formulas: [
      tex`A\,\Delta x = \asResidual{b - Ax},\quad A\T \Delta y + \Delta z = \asResidual{c - A\T y - z}`,
      tex`Z\,\Delta x + X\,\Delta z = \asMu{\text{target}} \cdot e - XZe`,
    ],
    words:
      'Newton’s method for the equations of the target point: it leaves out only the products Δx·Δz. ' +
      (embedding
        ? 'In the embedding τ and κ move too, and the residuals are asked to fall only as fast as μ.'
        : 'One Cholesky factorisation solves the system.'),
    symbols: ['A', 'x', 'y', 'z', 'diagonals'],
  };
}

function stride({ frame, previous }: ShownStep, detail: PathStep): Stage {
  const { rule, move, boundaryStep, stepFactor, neighbourhoods } = detail;
  const alpha = frame.primalStep;
  const stage = { name: 'Step', lit: 'step', symbols: ['step', 'sigma', 'mu'] } as const;
  if (move === 'centring') {
    return {
      ...stage,
      formulas: [tex`\alpha_p = ${alpha},\quad \alpha_d = ${frame.dualStep}`],
      words:
        'Each side goes nine tenths of the way to its boundary, and at most a full step. After a ' +
        'full step that side meets its equations, and keeps to them.',
      symbols: ['step'],
    };
  }
  const fall = tex`\asMu{\mu} / \asMu{\mu_{\text{before}}} = ${frame.mu / previous.mu}`;
  if (rule === 'fixed') {
    const room = Number.isFinite(boundaryStep)
      ? tex`\min(1,\ ${stepFactor} \cdot ${boundaryStep}) =`
      : '';
    return {
      ...stage,
      formulas: [tex`\alpha = \min(1,\ \varrho\,\alpha_{\max}) = ${room} ${alpha}`, fall],
      words: `The ratio test finds where the first x or z would reach 0. The step goes ${percent(stepFactor)} of the way there, or a full step if that is less. Both residuals shrink by the factor 1 − α.`,
      symbols: ['step', 'rho', 'mu'],
    };
  }
  const isFull = move === 'corrector' || rule === 'short-step';
  const [widest] = neighbourhoods;
  return {
    ...stage,
    formulas: [
      isFull
        ? tex`\alpha = ${alpha}`
        : tex`\alpha = \text{longest within } ${neighbourhoodTex(widest)} = ${alpha}`,
      fall,
    ],
    words:
      (isFull
        ? 'Take the full Newton step, which needs no ratio test so near the path. '
        : 'Go as far along the direction as the neighbourhood allows. ') +
      'Between feasible points Δx and Δz are orthogonal, so μ changes by exactly the factor 1 − α(1 − σ).',
  };
}

function nearness({ frame }: ShownStep, detail: PathStep): Stage {
  const { move, neighbourhoods, centrality, embedding } = detail;
  const held = neighbourhoods[move === 'corrector' ? neighbourhoods.length - 1 : 0];
  const isNarrow = held.norm === 'two' || move === 'centring';
  const [measure, value] = isNarrow
    ? [tex`\|XZe - \asMu{\mu} e\| / \asMu{\mu}`, centrality.deviation]
    : [tex`\min x_i z_i / \asMu{\mu}`, centrality.least];
  const keeps = isNarrow ? value <= held.size * 1.0001 : value >= held.size * 0.9999;
  const limit = move !== 'centring' && keeps ? tex`${isNarrow ? '\\le' : '\\ge'} ${held.size}` : '';
  const verdict =
    move === 'centring'
      ? frame.phase === 'centring'
        ? 'Centring goes on until the point is feasible and this is below 0.1.'
        : 'The point is feasible and central now, so the rule can begin.'
      : `${keeps ? 'The iterate is in' : 'Rounding has pushed the iterate out of'} ${neighbourhoodName(held)}.`;
  return {
    name: 'Neighbourhood',
    lit: 'classes',
    formulas: [
      tex`${measure} = ${value} ${limit}`,
      ...(embedding ? [tex`\tau = ${embedding.tau},\quad \kappa = ${embedding.kappa}`] : []),
    ],
    words:
      'On the central path all the products x·z are equal. This measures ' +
      `${isNarrow ? 'how far they spread about their mean' : 'how near to 0 the least of them has come'}. ${verdict}`,
    symbols: embedding ? ['diagonals', 'mu', 'tau', 'kappa'] : ['diagonals', 'mu'],
  };
}

const PROMISES = {
  'short-step': [
    tex`\mu_{k+1} = (1 - 0.4/\sqrt{n})\,\mu_k`,
    'This rule takes exactly as many: its bound is the best known, and its pace the worst.',
  ],
  'predictor-corrector': [
    tex`\mu_{k+2} \le (1 - 0.4/\sqrt{n})\,\mu_k`,
    'The bound grows with √n, but the predictor mostly goes much further than promised.',
  ],
  'long-step': [
    tex`\mu_{k+1} \le (1 - \delta/n)\,\mu_k,\quad \delta = 2^{3/2}\gamma\tfrac{1-\gamma}{1+\gamma}\sigma(1-\sigma)`,
    'The bound grows with n, and is far worse than the short step’s; the practice is far better.',
  ],
};

function bound({ frame: { theory } }: ShownStep, { rule, pairs }: PathStep): Stage[] {
  if (!theory || rule === 'fixed') return [];
  const [promise, moral] = PROMISES[rule];
  return [
    {
      name: 'Bound',
      formulas: [promise, tex`n = ${pairs}`],
      words: `From the first central point, this μ took ${plural(theory.taken, 'step')}. The theory allows ${formatNumber(theory.most)}. ${moral}`,
      symbols: ['mu', 'pairs'],
    },
  ];
}

function neighbourhoodTex({ norm, size }: Neighbourhood): string {
  return tex`\mathcal N_{${norm === 'two' ? '2' : '-\\infty'}}(${size})`;
}
