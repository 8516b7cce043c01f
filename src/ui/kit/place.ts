const MARGIN = 8;

/** Puts an open popover below its anchor, or above where there is more room, inside the window. */
export function placeBeside(popover: HTMLElement, anchor: HTMLElement): void {
  const box = anchor.getBoundingClientRect();
  const below = innerHeight - box.bottom - 2 * MARGIN;
  const above = box.top - 2 * MARGIN;
  const goesBelow = popover.scrollHeight <= below || below >= above;
  const { style } = popover;
  style.left = '0';
  style.maxHeight = `${goesBelow ? below : above}px`;
  style.top = goesBelow ? `${box.bottom + MARGIN / 2}px` : 'auto';
  style.bottom = goesBelow ? 'auto' : `${innerHeight - box.top + MARGIN / 2}px`;
  const rightmost = document.documentElement.clientWidth - popover.offsetWidth - MARGIN;
  const wanted = box.left < innerWidth / 2 ? box.left : box.right - popover.offsetWidth;
  style.left = `${Math.max(MARGIN, Math.min(wanted, rightmost))}px`;
}
