const SVG = 'http://www.w3.org/2000/svg';
/** What is there only to be dragged. */
const HANDLES = `.geometry-grip, .geometry-reach, .geometry-target, .trade-off-reach,
  .trade-off-limit [data-handle], .trade-off-limit[data-set='false']`;

/** What the style sheets say about a drawing, and a file must therefore say itself. */
const INHERITED = `visibility fill fill-opacity stroke stroke-width stroke-opacity stroke-dasharray
  stroke-dashoffset stroke-linecap stroke-linejoin paint-order font-size font-weight font-style
  text-anchor dominant-baseline`.split(/\s+/);
const INITIAL = new Map([
  ['display', 'inline'],
  ['opacity', '1'],
  ['vector-effect', 'none'],
  ['stop-color', 'rgb(0, 0, 0)'],
]);
const STYLED = [...INHERITED, ...INITIAL.keys()];

export function styledCopy(figure: SVGSVGElement): SVGElement {
  const copy = figure.cloneNode(true) as SVGSVGElement;
  const originals = [figure, ...figure.querySelectorAll<SVGElement>('*')];
  const handles = copy.querySelectorAll(HANDLES);
  [copy, ...copy.querySelectorAll<SVGElement>('*')].forEach((twin, k) =>
    copyStyle(originals[k], twin, k === 0),
  );
  handles.forEach((handle) => handle.remove());
  for (const label of copy.querySelectorAll('[data-exported]'))
    label.textContent = label.getAttribute('data-exported');
  copy.setAttribute(
    'overflow',
    getComputedStyle(figure).overflow === 'visible' ? 'visible' : 'hidden',
  );
  return copy;
}

function copyStyle(original: SVGElement, twin: SVGElement, isRoot: boolean): void {
  const style = getComputedStyle(original);
  const inherited =
    isRoot || !original.parentElement ? undefined : getComputedStyle(original.parentElement);
  for (const name of ['class', 'style', 'tabindex', ...STYLED]) twin.removeAttribute(name);
  if (original.matches('[tabindex]') && !isRoot) twin.removeAttribute('role');
  for (const name of STYLED) {
    const value = style.getPropertyValue(name);
    const implied = INITIAL.get(name) ?? inherited?.getPropertyValue(name);
    // WebKit does not hand the baseline down to a tspan.
    const isNeeded = value !== implied || (name === 'dominant-baseline' && value !== 'auto');
    if (isNeeded) twin.setAttribute(name, portable(value));
  }
  if (!isRoot && original.style.transform) twin.setAttribute('transform', style.transform);
}

/** Other programs know neither the page's address in a reference, nor CSS's newer colours. */
function portable(value: string): string {
  return value
    .replace(/url\(".*?(#.*?)"\)/, 'url($1)')
    .replace(
      /color\(srgb (\S+) (\S+) ([^\s)]+)(?: \/ ([^\s)]+))?\)/,
      (_, r: string, g: string, b: string, alpha = '1') =>
        `rgba(${[r, g, b].map((part) => Math.round(255 * Number(part))).join(', ')}, ${alpha})`,
    );
}

export function element(name: string, attributes: Record<string, string | number>): SVGElement {
  return setAttributes(document.createElementNS(SVG, name), attributes);
}

export function setAttributes(
  target: SVGElement,
  attributes: Record<string, string | number>,
): SVGElement {
  for (const [name, value] of Object.entries(attributes)) target.setAttribute(name, String(value));
  return target;
}
