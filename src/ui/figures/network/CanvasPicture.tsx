import { useEffect, useRef, type ReactElement } from 'react';
import { registerSvgSource } from '../../kit/svg-sources.ts';
import { Painter, type PaintJob } from './painter.ts';
import type { Camera } from './sheet/camera.ts';
import { arcInks, nodeInks, type Ink } from './sheet/ink.ts';

interface CanvasPictureProps extends PaintJob {
  readonly title: string;
  /** While zooming, this is ahead of the sheet's. */
  readonly camera: Camera;
}

export default function CanvasPicture(props: CanvasPictureProps): ReactElement {
  const { title, sheet, scene, camera } = props;
  const canvas = useRef<HTMLCanvasElement>(null);
  const painter = useRef<Painter>(null);

  useEffect(() => {
    const own = canvas.current && new Painter(canvas.current);
    painter.current = own;
    return () => own?.stop();
  }, []);

  useEffect(() => painter.current?.look(camera), [camera]);

  useEffect(() => {
    const element = canvas.current;
    if (element)
      registerSvgSource(element, () => svgText({ sheet, scene }, getComputedStyle(element)));
    const paint = (): void => painter.current?.paint({ sheet, scene });
    const darkMode = matchMedia('(prefers-color-scheme: dark)');
    paint();
    darkMode.addEventListener('change', paint);
    return () => darkMode.removeEventListener('change', paint);
  }, [sheet, scene]);

  return (
    <canvas
      ref={canvas}
      className="network-picture"
      role="img"
      aria-label={title}
      data-figure={title}
    />
  );
}

/** The same picture as vectors. It holds paths and colours only, and none of the user's text. */
function svgText({ sheet, scene }: PaintJob, styles: CSSStyleDeclaration): string {
  const colour = (paint: string): string => styles.getPropertyValue(`--${paint}`);
  const element = ({ path, paint, width, opacity, dashes, round }: Ink): string => {
    const line =
      `fill="none" stroke="${colour(paint)}" stroke-width="${width}" ` +
      `stroke-dasharray="${dashes.join(' ') || 'none'}" stroke-linecap="${round ? 'round' : 'butt'}"`;
    return `<path d="${path}" opacity="${opacity}" ${width ? line : `fill="${colour(paint)}"`}/>`;
  };
  const { width, height } = sheet.camera;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">`,
    `<rect width="100%" height="100%" fill="${colour('card')}"/>`,
    ...[...arcInks(sheet, scene, 1), ...nodeInks(sheet, scene)].map(element),
    '</svg>',
  ].join('\n');
}
