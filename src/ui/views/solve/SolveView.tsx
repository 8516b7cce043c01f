import { lazy, type ReactElement } from 'react';
import { useStartUp } from '../../../state/start.ts';
import { Guard } from '../../kit/Guard.tsx';
import { StepPanel } from '../../figures/panels.tsx';
import { Stage } from './Stage.tsx';
import { Timeline } from '../../figures/timeline/Timeline.tsx';
import './solve.css';

const Sidebar = lazy(() => import('./Sidebar.tsx'));

export function SolveView(): ReactElement {
  // The drawing comes first, and the code for the rest is loaded after it.
  const drawn = useStartUp((stage) => stage === 'drawn');
  return (
    <div className="solve">
      <div className="solve-main">
        <Stage />
        <Timeline />
        <div className="solve-step">
          <Guard quiet>{drawn && <StepPanel />}</Guard>
        </div>
      </div>
      <div className="solve-side">
        <Guard quiet>{drawn && <Sidebar />}</Guard>
      </div>
    </div>
  );
}
