import { NOISED } from '@riskgate/shared';
import { hash } from '../support/hash';
import type { Reading } from './probe';

const SAMPLE_RATE = 44100;
const LENGTH = 2048;
const HASHED_SAMPLES = 64;

/**
 * Privacy modes scale or shift samples, so a buffer no longer holds what was written to it:
 * https://github.com/brave/brave-browser/issues/9187
 */
function isNoised(context: OfflineAudioContext): boolean {
  const buffer = context.createBuffer(1, HASHED_SAMPLES, SAMPLE_RATE);
  // Old WebKit has no copyToChannel, and adds no noise.
  if (!buffer.copyToChannel) return false;
  buffer.copyToChannel(new Float32Array(HASHED_SAMPLES).fill(0.5), 0);
  return buffer.getChannelData(0).some((sample) => sample !== 0.5);
}

/**
 * Rounding inside the oscillator and the compressor differs between engines and processors. In a
 * hidden tab on iOS this may never end: https://github.com/fingerprintjs/fingerprintjs/pull/581
 */
function render(context: OfflineAudioContext): Promise<AudioBuffer> {
  const oscillator = context.createOscillator();
  const compressor = context.createDynamicsCompressor();
  oscillator.type = 'sawtooth';
  oscillator.frequency.value = 7040;
  oscillator.connect(compressor);
  compressor.connect(context.destination);
  oscillator.start(0);
  // Old WebKit's startRendering returns no promise.
  return new Promise((resolve, reject) => {
    context.oncomplete = (event) => resolve(event.renderedBuffer);
    Promise.resolve(context.startRendering()).catch(reject);
  });
}

export async function probeAudio(): Promise<Reading> {
  const legacy = window as { webkitOfflineAudioContext?: typeof OfflineAudioContext };
  const Context = window.OfflineAudioContext || legacy.webkitOfflineAudioContext;
  const context = new Context(1, LENGTH, SAMPLE_RATE);
  if (isNoised(context)) return { traits: { audioHash: NOISED } };
  const samples = (await render(context)).getChannelData(0).subarray(-HASHED_SAMPLES);
  return { traits: { audioHash: hash(samples.join()) } };
}
