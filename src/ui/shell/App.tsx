import { lazy, useEffect, type ReactElement } from 'react';
import { useOpening } from '../../state/open.ts';
import { useSession } from '../../state/session.ts';
import { embedded, useStartUp } from '../../state/start.ts';
import { Guard } from '../kit/Guard.tsx';
import { usePresenting } from './present/presenting.ts';
import { SolveView } from '../views/solve/SolveView.tsx';
import { DropTarget } from './DropTarget.tsx';
import { Header } from './Header.tsx';
import { handleKey } from './keys.ts';
import { Notices } from './Notices.tsx';
import './shell.css';

const views = {
  edit: lazy(() => import('../views/edit/EditView.tsx')),
  solve: SolveView,
  compare: lazy(() => import('../views/compare/CompareView.tsx')),
  decide: lazy(() => import('../views/decide/DecideView.tsx')),
  lessons: lazy(() => import('../views/lessons/LessonsView.tsx')),
};
const Presentation = lazy(() => import('./present/Presentation.tsx'));
const TablePreview = lazy(() => import('./TablePreview.tsx'));

export function App(): ReactElement {
  const started = useStartUp((stage) => stage !== 'opening');
  const view = useSession((session) => session.view);
  const name = useSession((session) => session.problem.name);
  const presenting = usePresenting(({ on }) => on);
  const tables = useOpening((opening) => opening.tables);
  useEffect(() => {
    addEventListener('keydown', handleKey);
    return () => removeEventListener('keydown', handleKey);
  }, []);
  useEffect(() => {
    if (started) document.title = name ? `${name} · Central Path` : 'Central Path';
  }, [started, name]);

  const View = views[view];
  return (
    <div className="shell">
      {started && !embedded && !presenting && <Header />}
      {started && (
        <main>
          <Guard key={view}>
            {presenting ? (
              <Presentation>
                <View />
              </Presentation>
            ) : (
              <View />
            )}
          </Guard>
        </main>
      )}
      {embedded && (
        <footer className="shell-credit">
          <a
            href={location.href.replace(/&?\bembed(=[^&]*)?(?=&|$)/, '')}
            target="_blank"
            rel="noreferrer"
          >
            Open in Central Path
          </a>
        </footer>
      )}
      <Guard quiet>{tables && <TablePreview files={tables} />}</Guard>
      <Notices />
      <DropTarget />
    </div>
  );
}
