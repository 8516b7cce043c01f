import type { ReactElement, ReactNode } from 'react';
import {
  adoptWhatIfs,
  setWhatIfs,
  takeBack,
  useWhatIfs,
} from '../../../state/decision/what-ifs.ts';
import { select } from '../../../state/focus.ts';
import { useSession } from '../../../state/session.ts';
import { describeWhatIfs } from '../../../text/what-if.ts';
import { Icon } from '../../kit/Icon.tsx';
import { Menu, MenuItem } from '../../kit/Menu.tsx';
import './what-if.css';

/** The what-ifs in force, each with the way to take it back; or else the invitation to make one. */
export function WhatIfBar({ children }: { readonly children?: ReactNode }): ReactElement | null {
  const problem = useSession((session) => session.problem);
  const { whatIfs } = useWhatIfs();
  if (whatIfs.length === 0 && !children) return null;
  const parts = problem.kind === 'lp' ? 'a variable or a constraint' : 'a route or a site';
  return (
    <div className="row decide-what-ifs" role="group" aria-label="What-ifs">
      {whatIfs.length === 0 ? (
        <span className="muted">
          <strong>What if?</strong> Click {parts}.
        </span>
      ) : (
        <Menu label="What if">
          <MenuItem onClick={() => setWhatIfs([])}>Take them all back</MenuItem>
          <MenuItem hint="They become the problem’s own figures" onClick={adoptWhatIfs}>
            Make them permanent
          </MenuItem>
        </Menu>
      )}
      {describeWhatIfs(problem, whatIfs).map(({ part, text }) => (
        <span key={`${part.kind} ${part.index}`} className="decide-chip">
          <button onClick={() => select(part)}>{text}</button>
          <button
            aria-label={`Take back: ${text}`}
            title="Take it back"
            onClick={() => takeBack(part)}
          >
            <Icon name="close" />
          </button>
        </span>
      ))}
      {whatIfs.some(({ field }) => field === 'at-most') && (
        <span className="muted">Supplies now count as “at most”.</span>
      )}
      {children}
    </div>
  );
}
