const sources = new WeakMap<Element, () => string>();

/** Lets a drawing on a canvas be exported as true vectors. */
export function registerSvgSource(canvas: HTMLCanvasElement, source: () => string): void {
  sources.set(canvas, source);
}

export function registeredSvg(canvas: Element): string | undefined {
  return sources.get(canvas)?.();
}
