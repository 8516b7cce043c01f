import { lazy, useState, type ReactElement } from 'react';
import type { FamilyName } from '../../generators/families.ts';
import { plural } from '../../text/plural.ts';
import { describeWhatIfs } from '../../text/what-if.ts';
import { describeSize } from '../../text/size.ts';
import { useSession } from '../../state/session.ts';
import { VIEWS } from '../../state/views.ts';
import { Guard } from '../kit/Guard.tsx';
import { Menu } from '../kit/Menu.tsx';
import { EvictionWarning } from './EvictionWarning.tsx';
import { Greeting } from './Greeting.tsx';
import { present } from './present/presenting.ts';

const Gallery = lazy(() => import('./Gallery.tsx'));
const GenerateDialog = lazy(() => import('./GenerateDialog.tsx'));
const OpenDialog = lazy(() => import('./OpenDialog.tsx'));
const ShareDialog = lazy(() => import('./ShareDialog.tsx'));
const ExportItems = lazy(() => import('./export/ExportItems.tsx'));

export function Header(): ReactElement {
  const problem = useSession((session) => session.problem);
  const supposed = describeWhatIfs(problem, useSession((session) => session.whatIfs) ?? []).length;
  const current = useSession((session) => session.view);
  const [dialog, setDialog] = useState<'open' | 'share' | FamilyName>();
  const close = (): void => setDialog(undefined);
  return (
    <>
      <header className="header">
        <h1>
          <img src="icon.svg" alt="" />
          <span>Central Path</span>
        </h1>
        <div className="header-problem">
          <Menu label={problem.name || 'Untitled'} className="gallery">
            <Guard>
              <Gallery onGenerate={setDialog} />
            </Guard>
          </Menu>
          <span className="muted">
            {supposed > 0 ? (
              <strong>With {plural(supposed, 'what-if')}</strong>
            ) : (
              describeSize(problem)
            )}
          </span>
          <EvictionWarning />
        </div>
        <nav aria-label="Views">
          {VIEWS.map((view) => (
            <button
              key={view}
              aria-current={view === current ? 'page' : undefined}
              onClick={() => useSession.setState({ view })}
            >
              {view[0].toUpperCase() + view.slice(1)}
            </button>
          ))}
        </nav>
        <div className="header-actions">
          <button className="button" onClick={() => setDialog('open')}>
            Open…
          </button>
          <button className="button" onClick={() => present(true)}>
            Present
          </button>
          <Menu label="Export">
            <Guard>
              <ExportItems />
            </Guard>
          </Menu>
          <button className="button primary" onClick={() => setDialog('share')}>
            Share
          </button>
        </div>
        <Guard quiet>
          {dialog === 'open' ? (
            <OpenDialog onClose={close} />
          ) : dialog === 'share' ? (
            <ShareDialog onClose={close} />
          ) : (
            dialog && <GenerateDialog family={dialog} onClose={close} />
          )}
        </Guard>
      </header>
      <Greeting onOpen={() => setDialog('open')} />
    </>
  );
}
