import type { ReactElement } from 'react';
import { select, useFocus } from '../../../state/focus.ts';
import { editProblem } from '../../../state/session.ts';
import { NetworkDrawing } from './NetworkDrawing.tsx';
import type { NetworkDrawingProps } from './props.ts';

type OpenNetworkProps = Omit<NetworkDrawingProps, 'selection' | 'onSelect' | 'onMove' | 'still'>;

/** A drawing of the open problem: it shares the page's selection, and a moved node is an edit. */
export function OpenNetwork(props: OpenNetworkProps): ReactElement {
  const selection = useFocus((focus) => focus.selection);
  return <NetworkDrawing {...props} selection={selection} onSelect={select} onMove={editProblem} />;
}
