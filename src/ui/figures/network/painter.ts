import type { NetworkScene } from './scene/scene.ts';
import type { Camera } from './sheet/camera.ts';
import { arcInks, nodeInks, type Ink } from './sheet/ink.ts';
import type { NetworkSheet } from './sheet/sheet.ts';

export interface PaintJob {
  readonly sheet: NetworkSheet;
  readonly scene: NetworkScene;
}

interface Bitmap {
  readonly image: HTMLCanvasElement;
  readonly camera: Camera;
}

const SLICE_MILLISECONDS = 8;
const FADE_MILLISECONDS = 280;
/** Paths with many crossing lines are much slower to fill than the same lines a few at a time. */
const BATCH = 32;

/**
 * Keeps a canvas up to date without holding up the page. Each picture is painted out of sight, a
 * slice of time per frame, and then faded in; until then zooming moves the last one about.
 */
export class Painter {
  private waiting: PaintJob | undefined;
  private job: Generator<void, Bitmap> | undefined;
  private shown: Bitmap | undefined;
  private fading: Bitmap | undefined;
  private shownAt = 0;
  private camera: Camera | undefined;
  private isStale = false;
  private request = 0;

  constructor(private readonly canvas: HTMLCanvasElement) {}

  /** A picture that is under way is finished first, so a stream of changes still shows some. */
  paint(subject: PaintJob): void {
    this.waiting = subject;
    this.wake();
  }

  look(camera: Camera): void {
    this.camera = camera;
    this.isStale = true;
    this.wake();
  }

  stop(): void {
    cancelAnimationFrame(this.request);
    this.request = 0;
  }

  private wake(): void {
    this.canvas.setAttribute('aria-busy', 'true');
    this.request ||= requestAnimationFrame(() => {
      this.request = 0;
      this.work();
      if (this.isStale) this.present();
      if (this.job || this.waiting || this.isStale) this.wake();
      else this.canvas.setAttribute('aria-busy', 'false');
    });
  }

  private work(): void {
    if (!this.job && this.waiting) {
      this.job = painting(this.waiting, getComputedStyle(this.canvas));
      this.waiting = undefined;
    }
    const until = performance.now() + SLICE_MILLISECONDS;
    while (this.job && performance.now() < until) {
      const step = this.job.next();
      if (!step.done) continue;
      const still = matchMedia('(prefers-reduced-motion: reduce)').matches;
      this.fading = still || this.waiting ? undefined : this.shown;
      this.shown = step.value;
      this.shownAt = performance.now();
      this.job = undefined;
      this.isStale = true;
    }
  }

  private present(): void {
    const { canvas, camera, shown } = this;
    const context = canvas.getContext('2d');
    const share = this.fading ? (performance.now() - this.shownAt) / FADE_MILLISECONDS : 1;
    if (share >= 1) this.fading = undefined;
    this.isStale = share < 1;
    if (!context || !camera || !shown) return;
    resize(canvas, camera);
    context.clearRect(0, 0, canvas.width, canvas.height);
    // Adding the two keeps what they share at full strength throughout the fade.
    context.globalCompositeOperation = 'lighter';
    if (this.fading) place(context, this.fading, camera, 1 - share);
    place(context, shown, camera, Math.min(share, 1));
  }
}

function* painting(
  { sheet, scene }: PaintJob,
  styles: CSSStyleDeclaration,
): Generator<void, Bitmap> {
  const image = document.createElement('canvas');
  resize(image, sheet.camera);
  const context = image.getContext('2d', { willReadFrequently: true });
  if (!context) return { image, camera: sheet.camera };
  context.scale(devicePixelRatio, devicePixelRatio);
  const colours = new Map<string, string>();
  const draw = (inks: readonly Ink[]): void => {
    const isBeneath = ({ layer }: Ink): boolean => layer === 'halo' || layer === 'pipe';
    for (const ink of [
      ...inks.filter(isBeneath).reverse(),
      ...inks.filter((ink) => !isBeneath(ink)),
    ]) {
      if (!colours.has(ink.paint))
        colours.set(ink.paint, styles.getPropertyValue(`--${ink.paint}`));
      context.globalCompositeOperation = isBeneath(ink) ? 'destination-over' : 'source-over';
      apply(context, ink, colours.get(ink.paint) ?? '');
    }
    // Browsers put the painting off until it is needed; reading a pixel has it done in this slice.
    context.getImageData(0, 0, 1, 1);
  };
  // The weightiest arcs come first in the list, and last onto the picture.
  for (let end = sheet.arcs.length; end > 0; end -= BATCH) {
    yield draw(arcInks(sheet, scene, 1, sheet.arcs.subarray(Math.max(end - BATCH, 0), end)));
  }
  for (let start = 0; start < sheet.nodes.length; start += BATCH) {
    yield draw(nodeInks(sheet, scene, sheet.nodes.subarray(start, start + BATCH)));
  }
  return { image, camera: sheet.camera };
}

function apply(context: CanvasRenderingContext2D, ink: Ink, colour: string): void {
  context.globalAlpha = ink.opacity;
  if (ink.width === 0) {
    context.fillStyle = colour;
    context.fill(new Path2D(ink.path));
    return;
  }
  context.strokeStyle = colour;
  context.lineWidth = ink.width;
  context.lineCap = ink.round ? 'round' : 'butt';
  context.setLineDash([...ink.dashes]);
  context.stroke(new Path2D(ink.path));
}

/** Draws a bitmap where the present camera sees what it shows. */
function place(
  context: CanvasRenderingContext2D,
  bitmap: Bitmap,
  now: Camera,
  opacity: number,
): void {
  const { image, camera: then } = bitmap;
  const [kx, ky] = [now.scaleX / then.scaleX, now.scaleY / then.scaleY];
  const left = devicePixelRatio * (now.shiftX - kx * then.shiftX);
  const top = devicePixelRatio * (now.shiftY - ky * then.shiftY);
  context.globalAlpha = opacity;
  context.drawImage(image, left, top, kx * image.width, ky * image.height);
}

function resize(canvas: HTMLCanvasElement, camera: Camera): void {
  const [width, height] = [camera.width, camera.height].map((side) =>
    Math.ceil(side * devicePixelRatio),
  );
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
}
