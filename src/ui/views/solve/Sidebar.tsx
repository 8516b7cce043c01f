import type { ReactElement } from 'react';
import { useRun } from '../../../state/run.ts';
import { Guard } from '../../kit/Guard.tsx';
import { Answer } from './Answer.tsx';
import { ComplementarityChart } from '../../figures/progress/ComplementarityChart.tsx';
import { ConvergenceChart } from '../../figures/progress/ConvergenceChart.tsx';
import { Figures } from '../../figures/progress/Figures.tsx';
import { Inspector } from './Inspector.tsx';
import { Proof } from './Proof.tsx';

const CARDS = { Answer, Proof, Figures, ConvergenceChart, Inspector, Complementarity };

export default function Sidebar(): ReactElement[] {
  return Object.entries(CARDS).map(([name, Part]) => (
    <Guard key={name}>
      <Part />
    </Guard>
  ));
}

/** Where there is no optimum to head for, the proof needs the room. */
function Complementarity(): ReactElement | null {
  const hasNoOptimum = useRun(
    ({ solution }) => solution?.status === 'infeasible' || solution?.status === 'unbounded',
  );
  return hasNoOptimum ? null : <ComplementarityChart />;
}
