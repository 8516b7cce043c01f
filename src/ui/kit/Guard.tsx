import { Suspense, type ReactElement, type ReactNode } from 'react';
import { ErrorBoundary, type FallbackProps } from 'react-error-boundary';
import { messageOf } from '../../state/notices.ts';
import { useSession } from '../../state/session.ts';

interface GuardProps {
  /** Shows nothing while loading, as suits a dialog. */
  readonly quiet?: boolean;
  readonly children: ReactNode;
}

/** Waits for a part that is still loading, and keeps one that throws from taking the page down. */
export function Guard({ quiet, children }: GuardProps): ReactElement {
  const problem = useSession((session) => session.problem);
  return (
    <ErrorBoundary FallbackComponent={Failure} resetKeys={[problem]}>
      <Suspense fallback={!quiet && <div className="placeholder">Loading…</div>}>
        {children}
      </Suspense>
    </ErrorBoundary>
  );
}

function Failure({ error, resetErrorBoundary }: FallbackProps): ReactElement {
  return (
    <div className="placeholder" role="alert">
      <p>This part could not be shown. Your problem and your work are still here.</p>
      <p>{messageOf(error)}</p>
      <div className="row">
        <button className="button" onClick={resetErrorBoundary}>
          Try again
        </button>
        <button className="button" onClick={() => location.reload()}>
          Reload the page
        </button>
      </div>
    </div>
  );
}
