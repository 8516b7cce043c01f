import { lazy, type ReactElement } from 'react';
import { useSession } from '../../../state/session.ts';
import { TABS } from '../../../state/views.ts';
import { Guard } from '../../kit/Guard.tsx';
import { Segmented } from '../../kit/Segmented.tsx';
import {
  fitsOnPaper,
  GeometryPanel,
  numbersName,
  NumbersPanel,
  Picture,
  pictureName,
} from '../../figures/panels.tsx';
import { Question } from './Question.tsx';
import './solve.css';

const panels = {
  picture: Picture,
  geometry: GeometryPanel,
  table: lazy(() => import('./tables/Tables.tsx')),
  sensitivity: lazy(() => import('./sensitivity/Report.tsx')),
  numbers: NumbersPanel,
  log: lazy(() => import('./tables/Log.tsx')),
};

/** The problem under its tabs, with the choice of objective, method and parameters. */
export function Stage(): ReactElement {
  const problem = useSession((session) => session.problem);
  const tab = useSession((session) => session.tab);
  const method = useSession((session) => session.method);
  const labels = {
    picture: pictureName(problem),
    geometry: 'Geometry',
    table: 'Table',
    sensitivity: 'Sensitivity',
    numbers: numbersName(method),
    log: 'Log',
  };
  const tabs = TABS.filter(
    (each) => each !== 'numbers' || each === tab || fitsOnPaper(problem, method),
  );
  const Panel = panels[tab];
  return (
    <section className="card stage">
      <div className="card-head row">
        <Segmented
          label="Show"
          options={tabs.map((value) => ({ value, label: labels[value] }))}
          value={tab}
          onChange={(chosen) => useSession.setState({ tab: chosen })}
        />
        <Question />
      </div>
      <Guard key={tab}>
        <Panel />
      </Guard>
    </section>
  );
}
