import { autoUpdate, computePosition, flip, offset, shift, size } from '@floating-ui/dom';

const padding = 8;

/** Keeps an open popover by its anchor and inside the window, until the result is called. */
export function keepBeside(popover: HTMLElement, anchor: HTMLElement): () => void {
  const place = async (): Promise<void> => {
    const { x, y } = await computePosition(anchor, popover, {
      strategy: 'fixed',
      placement:
        anchor.getBoundingClientRect().left < innerWidth / 2 ? 'bottom-start' : 'bottom-end',
      middleware: [
        offset(padding / 2),
        flip({ padding, crossAxis: false }),
        shift({ padding }),
        size({
          padding,
          apply: (room) => void (popover.style.maxHeight = `${room.availableHeight}px`),
        }),
      ],
    });
    Object.assign(popover.style, { left: `${x}px`, top: `${y}px` });
  };
  return autoUpdate(anchor, popover, () => void place());
}
