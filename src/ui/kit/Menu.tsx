import { useId, useLayoutEffect, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { Icon } from './Icon.tsx';
import { keepBeside } from './keep-beside.ts';

interface MenuProps {
  readonly label: ReactNode;
  readonly className?: string;
  /** Rendered only while the menu is open. */
  readonly children: ReactNode;
}

/** A button with a popover: a list of `MenuItem`s, or a small form. */
export function Menu({ label, className = '', children }: MenuProps): ReactElement {
  const id = useId();
  const button = useRef<HTMLButtonElement>(null);
  const popover = useRef<HTMLDivElement>(null);
  const [open, setOpen] = useState(false);

  useLayoutEffect(() => {
    if (open && popover.current && button.current)
      return keepBeside(popover.current, button.current);
  }, [open]);

  return (
    <>
      <button ref={button} type="button" className="button" popoverTarget={id} aria-expanded={open}>
        <span className="menu-label">{label}</span>
        <Icon name="down" />
      </button>
      <div
        ref={popover}
        id={id}
        className={`menu ${className}`}
        popover="auto"
        onBeforeToggle={(event) => {
          if (event.target === event.currentTarget) setOpen(event.newState === 'open');
        }}
      >
        {open && children}
      </div>
    </>
  );
}

interface MenuItemProps {
  readonly onClick: () => void;
  readonly hint?: string;
  readonly disabled?: boolean;
  readonly children: ReactNode;
}

export function MenuItem({ onClick, hint, disabled, children }: MenuItemProps): ReactElement {
  return (
    <button
      type="button"
      className="menu-item"
      disabled={disabled}
      onClick={(event) => {
        event.currentTarget.closest<HTMLElement>('[popover]')?.hidePopover();
        onClick();
      }}
    >
      {children}
      {hint && <small>{hint}</small>}
    </button>
  );
}
