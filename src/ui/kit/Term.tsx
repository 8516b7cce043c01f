import { useId, useRef, type ReactElement, type ReactNode, type SyntheticEvent } from 'react';
import { placeBeside } from './place.ts';

interface TermProps {
  readonly meaning: string;
  readonly children: ReactNode;
}

/** A symbol or a word, with its definition on hover and on focus. */
export function Term({ meaning, children }: TermProps): ReactElement {
  const id = useId();
  const tooltip = useRef<HTMLSpanElement>(null);
  const hide = (): void => void tooltip.current?.togglePopover(false);
  const show = (event: SyntheticEvent<HTMLElement>): void => {
    if (!tooltip.current) return;
    tooltip.current.togglePopover(true);
    placeBeside(tooltip.current, event.currentTarget);
  };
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
