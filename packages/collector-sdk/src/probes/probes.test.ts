/** Each probe against the quirks that real browsers here cannot show. e2e/specs has the real ones. */
import { NOISED } from '@riskgate/shared';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { PROBES } from '.';
import { startMeasurement } from '../measurement';
import { isInjected } from './automation';

const run = async (name: keyof typeof PROBES, options = {}) => PROBES[name][0](options);
const traitsOf = async (name: keyof typeof PROBES) => (await run(name)).traits;
const evidenceOf = async (name: keyof typeof PROBES) => (await run(name)).evidence;
const refuse = () => {
  throw new Error('refused');
};

function given(globals: object) {
  for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value);
}

function givenCanvas(context: object | null, more = {}) {
  const canvas = { getContext: () => context, toDataURL: () => 'data:,picture' };
  given({ document: { createElement: () => canvas, ...more } });
}

beforeEach(() => {
  given({ window: globalThis, navigator: { userAgent: 'UA' }, document: {} });
  given({ CanvasRenderingContext2D: {} });
});
afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

describe('automation', () => {
  it.each([
    ['cdc_adoQpoasnfa76pfcZLmcfl_Array', ['selenium']],
    ['abc_adoQpoasnfa76pfcZLmcfl_Promise', ['selenium']],
    ['__pwInitScripts', ['playwright']],
    ['_phantom', ['phantomjs']],
    ['phantom', []],
    ['WeixinJSBridge', []],
  ])('takes the global %s for %j', async (name, automation) => {
    given({ [name]: {} });
    expect(await traitsOf('automation')).toMatchObject({ automation });
  });

  const frame = ({ file = '', name = '', line = 1, column = 1, isEval = false }) => ({
    getFileName: () => file,
    getFunctionName: () => name,
    getEnclosingLineNumber: () => line,
    getEnclosingColumnNumber: () => column,
    isEval: () => isEval,
  });

  it.each([
    ["a driver's expression", {}, true],
    ["the page's script", { file: 'https://shop.example/app.js' }, false],
    ['a callback in a script run as text', { line: 3, column: 14 }, false],
    ['an async function at the start of one', { column: 2 }, false],
    ['a named function at the start of one', { name: 'poll' }, false],
    ["a bundler's eval", { isEval: true }, false],
  ])('judges %s', (_, outermost, expected) => {
    expect(isInjected([frame({ file: 'rg.js' }), frame(outermost)])).toBe(expected);
  });

  it('spares the top level of a script that was inserted as text', () => {
    given({ document: { currentScript: {} } });
    expect(isInjected([frame({})])).toBe(false);
  });
});

describe('inspector', () => {
  it('notices a listener that formats the error, and restores the formatter', async () => {
    const { prepareStackTrace, stackTraceLimit } = Error;
    const groupEnd = vi.spyOn(console, 'groupEnd').mockImplementation(() => undefined);
    expect(await evidenceOf('inspector')).toEqual({ inspected: false });
    groupEnd.mockImplementation((...errors: any[]) => errors[0].stack);
    expect(await evidenceOf('inspector')).toEqual({ inspected: true });
    expect([Error.prepareStackTrace, Error.stackTraceLimit]).toEqual([
      prepareStackTrace,
      stackTraceLimit,
    ]);
  });

  it('leaves the console alone in a browser that admits to its driver', async () => {
    const groupEnd = vi.spyOn(console, 'groupEnd');
    given({ navigator: { webdriver: true } });
    expect([await run('inspector'), groupEnd.mock.calls]).toEqual([{}, []]);
  });
});

describe('natives', () => {
  it.each([
    ['a native function', Math.abs, { replaced: [], disguised: [] }],
    ["a script's function", () => 0, { replaced: ['query'], disguised: [] }],
    ['a Proxy', new Proxy(Math.abs, {}), { replaced: [], disguised: ['query'] }],
  ])('recognises %s', async (_, query, natives) => {
    given({ Permissions: { prototype: { query } }, navigator: {}, Navigator: undefined });
    expect(await evidenceOf('natives')).toEqual({ natives });
    expect(Object.getPrototypeOf(query)).toBe(Function.prototype);
  });

  it('notices a property that was put on navigator itself', async () => {
    given({ navigator: { webdriver: false } });
    expect((await evidenceOf('natives'))?.natives?.replaced).toEqual(['webdriver']);
  });
});

it('engine: tells V8 from an imitation of the DOM', async () => {
  expect(await evidenceOf('engine')).toEqual({ engine: 'blink' });
  given({ window: {} });
  expect(await evidenceOf('engine')).toEqual({ engine: 'none' });
});

it('canvas: hashes the picture, unless a single pixel comes back altered', async () => {
  const stripes = [32, 96, 160, 255, 200, 120, 40, 255];
  const data = Uint8ClampedArray.from({ length: 160 * 32 * 4 }, (_, index) => stripes[index % 8]!);
  const draws = ['fillRect', 'clearRect', 'arc', 'fill', 'fillText'].map((name) => [name, vi.fn()]);
  givenCanvas({ ...Object.fromEntries(draws), getImageData: () => ({ data }) });
  expect((await traitsOf('canvas'))?.canvasHash).toMatch(/^[0-9a-f]{64}$/);
  data[4001]! ^= 1;
  expect(await traitsOf('canvas')).toEqual({ canvasHash: NOISED });
});

it('audio: reports noise when a buffer does not keep what was written', async () => {
  const buffer = { copyToChannel: vi.fn(), getChannelData: () => Float32Array.of(0.5, 0.4999) };
  given({
    OfflineAudioContext: class {
      createBuffer = () => buffer;
    },
  });
  expect(await traitsOf('audio')).toEqual({ audioHash: NOISED });
});

it('fonts: finds a font even if it is as wide as one fallback', async () => {
  const context = {
    font: '',
    measureText: () => ({ width: /SimSun|monospace/.test(context.font) ? 100 : 90 }),
  };
  givenCanvas(context);
  expect(await traitsOf('fonts')).toEqual({ fonts: ['SimSun'], fontCount: 1 });
});

it.each([
  ['WebKit WebGL', 'Adreno 740', 1],
  ['GeForce GTX 980, or similar', 'GeForce GTX 980, or similar', 0],
])('webgl: unmasks the renderer %s only if it must', async (renderer, webglRenderer, asked) => {
  const getExtension = vi.fn(() => ({ UNMASKED_RENDERER_WEBGL: 2 }));
  const getParameter = (name: number) => ['', renderer, 'Adreno 740'][name];
  givenCanvas({ RENDERER: 1, getParameter, getExtension, getSupportedExtensions: () => [] });
  expect(await traitsOf('webgl')).toMatchObject({ webglRenderer });
  expect(getExtension).toHaveBeenCalledTimes(asked);
});

it('locale: keeps the offset when Intl throws on an unknown zone', async () => {
  given({ Temporal: undefined, Intl: { DateTimeFormat: refuse } });
  expect(await traitsOf('locale')).toEqual({ timezoneOffset: new Date().getTimezoneOffset() });
});

it('storage: lists only what can be written', async () => {
  const working = { setItem: vi.fn(), removeItem: vi.fn() };
  given({ localStorage: { setItem: refuse }, sessionStorage: working, indexedDB: null });
  expect(await traitsOf('storage')).toEqual({ storageAvailable: ['sessionStorage'] });
  expect(working.removeItem).toHaveBeenCalledOnce();
});

it('permissions: skips the names that the browser rejects', async () => {
  const query = async ({ name }: any) => (name === 'geolocation' ? { state: 'prompt' } : refuse());
  given({ navigator: { permissions: { query } } });
  expect(await traitsOf('permissions')).toEqual({ permissions: ['geolocation:prompt'] });
});

it('hints: keeps the brands when the details are refused', async () => {
  const brands = [{ brand: 'Chromium', version: '125' }];
  given({
    navigator: { userAgentData: { brands, platform: 'Android', getHighEntropyValues: refuse } },
  });
  expect(await evidenceOf('hints')).toEqual({
    hints: { brands: ['Chromium/125'], platform: 'Android' },
  });
});

it.each([
  [100, { scrollbarWidth: 15 }],
  [0, undefined],
])('scrollbar: a box %i px wide gives %j', async (offsetWidth, expected) => {
  const box: any = { style: {}, offsetWidth, clientWidth: 85, remove: vi.fn() };
  box.attachShadow = box.appendChild = () => box;
  given({ document: { createElement: () => box, documentElement: box } });
  expect(await evidenceOf('scrollbar')).toEqual(expected);
});

it('webrtc: asks no server, and reports each address once', async () => {
  const settings: unknown[] = [];
  given({
    RTCPeerConnection: class {
      onicecandidate: any;
      constructor(given: unknown) {
        settings.push(given);
      }
      createDataChannel = vi.fn();
      createOffer = vi.fn();
      close = vi.fn();
      setLocalDescription() {
        const candidate = { candidate: 'candidate:1 1 udp 21 a1.local 5000 typ host' };
        [candidate, candidate, null].forEach((one) => this.onicecandidate({ candidate: one }));
      }
    },
  });
  expect(await traitsOf('webrtc')).toEqual({ webrtcIPs: ['a1.local'] });
  expect(settings).toEqual([{ iceServers: [] }]);
});

it('worker: starts none on a page that shows a Content Security Policy', async () => {
  const SharedWorker = vi.fn();
  given({ SharedWorker, document: { querySelector: () => ({}) } });
  expect([await run('worker'), SharedWorker.mock.calls]).toEqual([{}, []]);
});

it('reports why a probe has no value, and runs none that is switched off', async () => {
  const getBattery = () => new Promise(() => undefined);
  given({ navigator: { userAgent: 'UA', platform: 'Win32', getBattery } });
  const measurement = startMeasurement({ disable: ['screen'] }, 50, () => false);
  const { traits, evidence } = await measurement.everything(30_000);
  expect(traits).toMatchObject({ ua: 'UA', platform: 'Win32' });
  expect(evidence.missing).toMatchObject({
    battery: 'timeout',
    connection: 'unsupported',
    plugins: 'failed',
  });
  for (const name of ['navigator', 'screen', 'webrtc']) {
    expect(evidence.missing).not.toHaveProperty(name);
  }
});
