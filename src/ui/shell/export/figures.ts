import { registeredSvg } from '../../kit/svg-sources.ts';

export type Figure = SVGSVGElement | HTMLCanvasElement;

const SVG = 'http://www.w3.org/2000/svg';
const PNG_SCALE = 2;
/** Labels may stand a little outside their chart's box. */
const PADDING = 8;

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

export function figuresOnPage(): Figure[] {
  const all = document.querySelectorAll<Figure>('svg[data-figure], canvas[data-figure]');
  return [...all].filter((figure) => figure.getClientRects().length > 0);
}

/** A file that looks as the figure does now, without the page's style sheets. */
export function figureSvg(figure: Figure): string {
  const registered = registeredSvg(figure);
  if (registered) return registered;
  const { width, height } = figure.getBoundingClientRect();
  const outer = { width: width + 2 * PADDING, height: height + 2 * PADDING };
  const content =
    figure instanceof HTMLCanvasElement
      ? element('image', { href: figure.toDataURL() })
      : styledCopy(figure);
  setAttributes(content, { x: PADDING, y: PADDING, width, height });
  const root = element('svg', {
    ...outer,
    viewBox: `0 0 ${outer.width} ${outer.height}`,
    'font-family': 'Inter, Helvetica, Arial, sans-serif',
  });
  const title = element('title', {});
  title.textContent = figure.dataset.figure ?? '';
  root.append(title, element('rect', { ...outer, fill: cardColour() }), content);
  // A name may hold control characters, which XML does not allow even when escaped.
  return new XMLSerializer().serializeToString(root).replace(/[^\P{Cc}\t\n\r]/gu, ' ');
}

export async function figurePng(figure: Figure): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([figureSvg(figure)], { type: 'image/svg+xml' }));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const canvas = new OffscreenCanvas(image.width * PNG_SCALE, image.height * PNG_SCALE);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: 'image/png' });
}

function styledCopy(figure: SVGSVGElement): SVGElement {
  const copy = figure.cloneNode(true) as SVGSVGElement;
  const originals = [figure, ...figure.querySelectorAll<SVGElement>('*')];
  [copy, ...copy.querySelectorAll<SVGElement>('*')].forEach((twin, k) =>
    copyStyle(originals[k], twin, k === 0),
  );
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

function cardColour(): string {
  return getComputedStyle(document.documentElement).getPropertyValue('--card');
}

function element(name: string, attributes: Record<string, string | number>): SVGElement {
  return setAttributes(document.createElementNS(SVG, name), attributes);
}

function setAttributes(
  target: SVGElement,
  attributes: Record<string, string | number>,
): SVGElement {
  for (const [name, value] of Object.entries(attributes)) target.setAttribute(name, String(value));
  return target;
}
