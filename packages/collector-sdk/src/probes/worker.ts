import type { WorkerView } from '@riskgate/shared';
import { restrictsScripts } from '../support/policy';
import { isEnabled, isRequested, type Switches } from '../support/switches';
import { nextTask } from '../support/tasks';
import { detectEngine } from './engine';
import type { Reading } from './probe';
import { readGraphics } from './webgl';

/** The worker's whole program. It runs from its source text, so it refers to nothing outside. */
function workerMain(read?: typeof readGraphics): void {
  const view: WorkerView = {
    ua: navigator.userAgent,
    platform: navigator.platform,
    hardwareConcurrency: navigator.hardwareConcurrency,
  };
  const gl = read && self.OffscreenCanvas && new OffscreenCanvas(1, 1).getContext('webgl');
  if (gl) view.webglRenderer = read(gl).renderer;
  (self as { onconnect?(event: MessageEvent): void }).onconnect = (event) => {
    event.ports[0]?.postMessage(view);
    self.close();
  };
}

/**
 * Drivers reach into frames and dedicated workers, but not into a shared one. Where there is none,
 * as in most phones, nothing is compared. Disguises have long missed workers:
 * https://github.com/berstend/puppeteer-extra/issues/451
 */
export async function probeWorker(options: Switches): Promise<Reading> {
  if (!window.SharedWorker) return {};
  const isAllowed =
    isRequested(options, 'worker') || (detectEngine() === 'blink' && !(await restrictsScripts()));
  if (!isAllowed) return {};
  await nextTask();

  const source = `(${workerMain})(${isEnabled(options, 'webgl') ? readGraphics : ''})`;
  const url = URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  return new Promise((resolve) => {
    const finish = (reading: Reading): void => {
      URL.revokeObjectURL(url);
      resolve(reading);
    };
    const worker = new SharedWorker(url);
    worker.onerror = () => finish({});
    worker.port.onmessage = (event) => finish({ evidence: { worker: event.data as WorkerView } });
  });
}
