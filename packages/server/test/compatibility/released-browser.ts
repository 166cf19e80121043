/** The requests that the released script makes, for tests that need no real browser. */
import { hash } from 'node:crypto';
import type { Key, Server } from './package-under-test';

export const ORIGIN = 'https://shop.example';

export const TRAITS = {
  ua: 'Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/138.0.0.0 Safari/537.36',
  platform: 'Win32',
  language: 'zh-CN',
  timezone: 'Asia/Shanghai',
  timezoneOffset: -480,
  webdriver: false,
  cookieEnabled: true,
  screenWidth: 2560,
  screenHeight: 1440,
  pixelRatio: 1,
  hardwareConcurrency: 12,
  deviceMemory: 8,
  maxTouchPoints: 0,
  canvasHash: 'c1',
  audioHash: 'a1',
  webglVendor: 'Google Inc. (NVIDIA)',
  webglRenderer: 'ANGLE (NVIDIA, NVIDIA GeForce RTX 4060 Direct3D11 vs_5_0 ps_5_0, D3D11)',
  fonts: ['Arial', 'Calibri', 'Microsoft YaHei', 'Segoe UI'],
  plugins: ['PDF Viewer', 'Chrome PDF Viewer'],
};

/** Multiplies out a CSS transform list, as a browser's style engine does. */
function matrixOf(transforms: string) {
  let [a, b, c, d, e, f] = [1, 0, 0, 1, 0, 0];
  for (const [, name, amount] of transforms.matchAll(/(\w+)\((\d+)/g)) {
    const angle = (Number(amount) * Math.PI) / 180;
    const [cos, sin, tan] = [Math.cos(angle), Math.sin(angle), Math.tan(angle)];
    if (name === 'translateX') [e, f] = [e + a * Number(amount), f + b * Number(amount)];
    else if (name === 'skewX') [c, d] = [c + a * tan, d + b * tan];
    else {
      [a, b, c, d] = [a * cos + c * sin, b * cos + d * sin, c * cos - a * sin, d * cos - b * sin];
    }
  }
  return [a, b, c, d, e, f];
}

/** One page load. `identifiers` are those that the browser has kept from earlier loads. */
export async function loadPage(
  server: Server,
  key: Key,
  scene: string,
  identifiers: string[] = [],
) {
  const post = (path: string, body?: object) =>
    server.send(`POST ${path}?site_key=${key.site_key}`, body, {
      origin: ORIGIN,
      'user-agent': TRAITS.ua,
      'accept-language': 'zh-CN',
      'x-forwarded-for': '115.192.3.4',
    });
  const challenge = (await post('/v1/challenge')).body;
  const report = JSON.stringify({
    traits: TRAITS,
    evidence: { engine: 'blink', natives: { replaced: [], disguised: [] }, scrollbarWidth: 15 },
    solution: matrixOf(challenge.puzzle),
    pageStart: server.time.now - 8000,
    pageAge: 8000,
    sequence: 0,
    timings: Array.from({ length: 12 }, (_, probe) => 300 + probe * 7 + Math.random()),
    identifiers,
  });
  const seal = hash('sha256', [challenge.id, scene, report].join('\n'));
  const reply = await post('/v1/token', { scene, challenge: challenge.id, report, seal });
  return { challenge, ...reply.body };
}
