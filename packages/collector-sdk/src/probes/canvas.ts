import { NOISED } from '@riskgate/shared';
import { hash } from '../support/hash';
import { nextTask } from '../support/tasks';
import type { Reading } from './probe';

const WIDTH = 160;
const HEIGHT = 32;
const STRIPES = [
  [32, 96, 160, 255],
  [200, 120, 40, 255],
];

/**
 * Privacy modes alter pixels on the way out, for each read or each launch. Some leave flat areas
 * alone, so the test pattern has an edge at every pixel. For Brave's method, see
 * https://github.com/whatwg/html/issues/5373
 */
function isNoised(context: CanvasRenderingContext2D): boolean {
  STRIPES.forEach((colour, first) => {
    context.fillStyle = `rgb(${colour.slice(0, 3)})`;
    for (let x = first; x < WIDTH; x += 2) context.fillRect(x, 0, 1, HEIGHT);
  });
  const expected = new Uint32Array(new Uint8Array(([] as number[]).concat(...STRIPES)).buffer);
  const pixels = new Uint32Array(context.getImageData(0, 0, WIDTH, HEIGHT).data.buffer);
  return pixels.some((pixel, index) => pixel !== expected[index % 2]);
}

/** Only a generic font is named, so the page's web fonts cannot change the picture. */
function draw(context: CanvasRenderingContext2D): void {
  context.clearRect(0, 0, WIDTH, HEIGHT);
  context.fillStyle = 'rgba(20,110,200,0.7)';
  context.arc(130, 16, 14.5, 0.3, 5.9);
  context.fill();
  context.font = '15px sans-serif';
  context.fillStyle = 'rgba(190,60,20,0.8)';
  context.fillText('riskgate Qy@1.7', 2.5, 21);
}

export async function probeCanvas(): Promise<Reading> {
  const canvas = document.createElement('canvas');
  canvas.width = WIDTH;
  canvas.height = HEIGHT;
  // The page's language and direction would otherwise choose the glyphs and their place.
  canvas.lang = 'en';
  canvas.dir = 'ltr';
  // Drawing on the processor gives the same picture whichever GPU is in use.
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context) return {};
  if (isNoised(context)) return { traits: { canvasHash: NOISED } };
  await nextTask();
  draw(context);
  await nextTask();
  return { traits: { canvasHash: hash(canvas.toDataURL()) } };
}
