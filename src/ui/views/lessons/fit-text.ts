const SCALES = [1, 0.94, 0.88, 0.82, 0.76, 0.7];

/** A ref that keeps `--fit` at the largest scale of type at which the element need not scroll. */
export function fitText(element: HTMLElement | null): (() => void) | undefined {
  if (!element) return undefined;
  const fit = (): void => {
    for (const scale of SCALES) {
      element.style.setProperty('--fit', String(scale));
      if (element.scrollHeight <= element.clientHeight) return;
    }
  };
  const [resized, rewritten] = [new ResizeObserver(fit), new MutationObserver(fit)];
  resized.observe(element, { box: 'border-box' });
  rewritten.observe(element, { childList: true, characterData: true, subtree: true });
  document.fonts.addEventListener('loadingdone', fit);
  return () => {
    resized.disconnect();
    rewritten.disconnect();
    document.fonts.removeEventListener('loadingdone', fit);
  };
}
