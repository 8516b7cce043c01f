import { textWidth } from '../../kit/text-width.ts';
import { element, setAttributes, styledCopy } from './svg-copy.ts';

const FONT_SIZE = 12;
const LINE = 20;
const SWATCH = { width: 26, height: 16 };
const SPACE = { inside: 6, between: 16 };

/** The key that stands beside the figure on the page, set in lines of this width. */
export function keyOf(figure: Element, width: number): { key: SVGElement; height: number } {
  const colour = getComputedStyle(document.documentElement).getPropertyValue('--ink');
  const key = element('g', { 'aria-label': 'Key', 'font-size': FONT_SIZE });
  let [x, y] = [0, 0];
  for (const { swatch, name } of entriesBeside(figure)) {
    const indent = swatch ? SWATCH.width + SPACE.inside : 0;
    const room = indent + textWidth(name, FONT_SIZE);
    if (x > 0 && x + room > width) [x, y] = [0, y + LINE];
    if (swatch) key.append(setAttributes(styledCopy(swatch), { x, y: y + 2, ...SWATCH }));
    const text = element('text', { x: x + indent, y: y + 14, fill: colour });
    text.textContent = name;
    key.append(text);
    x += room + SPACE.between;
  }
  return { key, height: x > 0 ? y + LINE : 0 };
}

/** The lines of the nearest element marked `data-key` in the figure's card, but for layers that are off. */
function entriesBeside(figure: Element): { swatch: SVGSVGElement | null; name: string }[] {
  let around = figure.parentElement;
  while (around && !around.matches('.card, :has([data-key])')) around = around.parentElement;
  const lines = [...(around?.querySelector('[data-key]')?.children ?? [])] as HTMLElement[];
  return lines
    .filter((line) => !line.querySelector('input:not(:checked)'))
    .map((line) => ({
      swatch: line.querySelector('svg'),
      name: (line.dataset.name ?? line.innerText).replace(/\s+/g, ' ').trim(),
    }))
    .filter(({ name }) => name !== '');
}
