import type { ReactElement } from 'react';
import { Guard } from '../../kit/Guard.tsx';
import { Answer } from './Answer.tsx';
import { ComplementarityChart } from '../../figures/progress/ComplementarityChart.tsx';
import { ConvergenceChart } from '../../figures/progress/ConvergenceChart.tsx';
import { Figures } from '../../figures/progress/Figures.tsx';
import { Inspector } from './Inspector.tsx';
import { Proof } from './Proof.tsx';

const CARDS = { Answer, Proof, Figures, ConvergenceChart, Inspector, ComplementarityChart };

export default function Sidebar(): ReactElement[] {
  return Object.entries(CARDS).map(([name, Part]) => (
    <Guard key={name}>
      <Part />
    </Guard>
  ));
}
