import type { Certificate, Solution } from '../../model/solution.ts';
import { numeral, numeralsApart, tex } from './tex.ts';
import type { Stage } from './stage.ts';

type Proof = Omit<Stage, 'name'>;

/** Why the verdict can be believed. */
export function answerStage(solution: Solution): Stage {
  const { status, certificate } = solution;
  if (status === 'optimal') return { name: 'Proof', ...optimality(solution) };
  if (certificate) return { name: 'Proof', ...refutation(certificate) };
  return {
    name: 'No proof',
    formulas: [tex`\text{iterations} = ${solution.iterations}`],
    words:
      'The run ended without a proof of any verdict, so no answer is claimed. Step back along the ' +
      'timeline to see how far it came.',
    symbols: [],
  };
}

function optimality({ objective, accuracy, compromise }: Solution): Proof {
  const value = numeral(objective ?? NaN, 8);
  const tight = accuracy
    ? tex`\asGap{\text{relative gap}} = \asGap{${accuracy.gap}} \le ${accuracy.tolerance}`
    : tex`\asGap{x\T z + s\T w} = \asGap{0}`;
  const check = accuracy ? 'to within the tolerance' : 'exactly';
  if (compromise) {
    return {
      formulas: [tex`\text{achievement} = ${value}`, tight],
      words:
        'The multipliers blend the objectives into one cost, for which this plan is the best, and give ' +
        'a bound that no plan’s achievement can beat. Step back, or play, to see how it was found.',
      symbols: [],
    };
  }
  return {
    formulas: [tex`c\T x ${accuracy ? '\\approx' : '='} \text{dual bound} = ${value}`, tight],
    words:
      `No feasible plan can beat the bound that the prices give, and this plan meets it, ${check}. ` +
      'So it is optimal. Press Play, or step back, to see how the method got here.',
    symbols: accuracy ? ['c', 'x'] : ['c', 'x', 'z', 's', 'w'],
  };
}

function refutation(certificate: Certificate): Proof {
  switch (certificate.kind) {
    case 'cut': {
      const [needed, available] = numeralsApart(certificate.needed, certificate.available);
      const way = certificate.side === 'demand' ? 'in' : 'out';
      return {
        formulas: [
          tex`\text{must flow ${way}} = \asResidual{${needed}} > ${available} = \text{can flow ${way}}`,
        ],
        words:
          'Add up the balances of the marked nodes. The arcs among them cancel, and what is left ' +
          'asks more of the arcs across the cut than their bounds allow.',
        symbols: [],
      };
    }
    case 'farkas': {
      const [needed, available] = numeralsApart(certificate.needed, certificate.available);
      return {
        formulas: [
          tex`\text{constraints:}\ \ y\T A x \ge \asResidual{${needed}}`,
          tex`\text{bounds:}\ \ y\T A x \le ${available}`,
        ],
        words:
          'Multiply each marked constraint by its y and add them up. The sum demands more than the ' +
          'variables’ own bounds can give, so no point satisfies them all (Farkas’ lemma).',
        symbols: ['y', 'A'],
      };
    }
    case 'bounds':
      return {
        formulas: [tex`\asResidual{\text{lower bound}} > \text{upper bound}`],
        words: 'No value lies between bounds that cross, so there is nothing to iterate on.',
        symbols: [],
      };
    case 'cycle':
    case 'ray':
      return {
        formulas: [
          tex`c\T (x + t\,d) = c\T x + t \cdot (\asResidual{${certificate.costPerUnit}})`,
          tex`t \to \infty`,
        ],
        words:
          (certificate.kind === 'cycle'
            ? 'Flow can go round the marked cycle d'
            : 'A feasible point can move along the direction d') +
          ' without ever meeting a bound, and every unit improves the objective. So there is no best plan.',
        symbols: ['c'],
      };
  }
}
