import { registeredSvg } from '../../kit/svg-sources.ts';
import { keyOf } from './figure-key.ts';
import { element, setAttributes, styledCopy } from './svg-copy.ts';

export type Figure = SVGSVGElement | HTMLCanvasElement;

const PNG_SCALE = 2;
/** Labels may stand a little outside their chart's box. */
const PADDING = 8;

export function figuresOnPage(): Figure[] {
  const all = document.querySelectorAll<Figure>('svg[data-figure], canvas[data-figure]');
  return [...all].filter((figure) => figure.getClientRects().length > 0);
}

/** A file that looks as the figure does now, without the page's style sheets. */
export function figureSvg(figure: Figure): string {
  const { width, height } = figure.getBoundingClientRect();
  const { key, height: keyHeight } = keyOf(figure, width);
  const outer = {
    width: width + 2 * PADDING,
    height: height + 2 * PADDING + (keyHeight && keyHeight + PADDING),
  };
  const content = setAttributes(contentOf(figure), { x: PADDING, y: PADDING, width, height });
  key.setAttribute('transform', `translate(${PADDING} ${height + 2 * PADDING})`);
  const root = element('svg', {
    ...outer,
    viewBox: `0 0 ${outer.width} ${outer.height}`,
    'font-family': 'Inter, Helvetica, Arial, sans-serif',
    style: "font-feature-settings: 'calt' 0",
  });
  const title = element('title', {});
  title.textContent = figure.dataset.figure ?? '';
  root.append(
    title,
    element('rect', { ...outer, fill: cardColour() }),
    content,
    ...(keyHeight ? [key] : []),
  );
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

function contentOf(figure: Figure): SVGElement {
  if (figure instanceof SVGSVGElement) return styledCopy(figure);
  const vectors = registeredSvg(figure);
  if (!vectors) return element('image', { href: figure.toDataURL() });
  return new DOMParser()
    .parseFromString(vectors, 'image/svg+xml')
    .querySelector('svg') as SVGElement;
}

function cardColour(): string {
  return getComputedStyle(document.documentElement).getPropertyValue('--card');
}
