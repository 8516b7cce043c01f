import type { ReactElement } from 'react';
import { useSession } from '../../state/session.ts';
import { useGreeted } from '../../state/start.ts';

/** What the first example is about, and the three ways on. It goes when the problem does. */
export function Greeting({ onOpen }: { readonly onOpen: () => void }): ReactElement | null {
  const example = useGreeted((greeted) => greeted.example);
  const isShown = useSession(({ problem, view }) => problem === example && view === 'solve');
  if (!isShown) return null;
  return (
    <section className="greeting" aria-label="Start here">
      <p>Three mills send 100 t of flour to three districts: which routes cost least?</p>
      <div className="row">
        <button onClick={() => useSession.setState({ view: 'lessons' })}>Learn how it works</button>
        <button onClick={() => useSession.setState({ view: 'decide' })}>Weigh two goals</button>
        <button onClick={onOpen}>Drop your own file</button>
      </div>
    </section>
  );
}
