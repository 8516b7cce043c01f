import {
  type ReactElement,
  type ReactNode,
  type SyntheticEvent,
  useId,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import { keepBeside } from './keep-beside.ts';

interface TermProps {
  readonly meaning: string;
  readonly children: ReactNode;
}

/** A symbol or a word, with its definition on hover and on focus. */
export function Term({ meaning, children }: TermProps): ReactElement {
  const id = useId();
  const tooltip = useRef<HTMLSpanElement>(null);
  const [anchor, setAnchor] = useState<HTMLElement>();
  const hide = (): void => setAnchor(undefined);
  const show = (event: SyntheticEvent<HTMLElement>): void => setAnchor(event.currentTarget);
  useLayoutEffect(() => {
    tooltip.current?.togglePopover(Boolean(anchor));
    if (anchor && tooltip.current) return keepBeside(tooltip.current, anchor);
  }, [anchor]);
  return (
    <>
      <span
        className="term"
        tabIndex={0}
        aria-describedby={id}
        onPointerEnter={show}
        onPointerLeave={hide}
        onFocus={show}
        onBlur={hide}
        onKeyDown={(event) => event.key === 'Escape' && hide()}
      >
        {children}
      </span>
      <span ref={tooltip} id={id} className="tooltip" role="tooltip" popover="manual">
        {meaning}
      </span>
    </>
  );
}
