import type { NativesReport } from '@riskgate/shared';
import { attempt } from '../support/tasks';
import type { Reading } from './probe';

/** The members that disguises and privacy extensions patch, by the interface that holds them. */
const WATCHED: Record<string, string[]> = {
  Navigator: [
    'webdriver',
    'userAgent',
    'platform',
    'languages',
    'plugins',
    'hardwareConcurrency',
    'deviceMemory',
  ],
  Screen: ['width'],
  Permissions: ['query'],
  HTMLMediaElement: ['canPlayType'],
  HTMLCanvasElement: ['toDataURL'],
  CanvasRenderingContext2D: ['getImageData'],
  WebGLRenderingContext: ['getParameter'],
  AudioBuffer: ['getChannelData'],
};

const NATIVE_SOURCE = /^function [\w ]*\(\) \{\s+\[native code\]\s+\}$/;

/** A real function refuses a prototype chain that leads back to itself. A Proxy hides the loop. */
function isProxy(member: object): boolean {
  const original = Object.getPrototypeOf(member);
  try {
    return Reflect.setPrototypeOf(member, Object.create(member));
  } catch {
    // Only a trap throws here: the browser's own answer is false.
    return true;
  } finally {
    attempt(() => Reflect.setPrototypeOf(member, original));
  }
}

function inspect(owner: string, name: string): keyof NativesReport | undefined {
  const globals = window as unknown as Record<string, { prototype: object } | undefined>;
  const instance = globals[owner.toLowerCase()];
  // The browser defines these on the prototype, never on `navigator` or `screen` themselves.
  if (instance && Object.getOwnPropertyDescriptor(instance, name)) return 'replaced';

  const descriptor = Object.getOwnPropertyDescriptor(globals[owner]?.prototype, name);
  if (!descriptor) return undefined;
  const member: unknown = descriptor.get || descriptor.value;
  if (typeof member !== 'function') return 'replaced';
  if (!NATIVE_SOURCE.test(Function.prototype.toString.call(member).trim())) return 'replaced';
  return 'prototype' in member || isProxy(member) ? 'disguised' : undefined;
}

export function probeNatives(): Reading {
  const natives: NativesReport = { replaced: [], disguised: [] };
  for (const owner of Object.keys(WATCHED)) {
    for (const name of WATCHED[owner] || []) {
      const state = attempt(() => inspect(owner, name));
      if (state) natives[state].push(name);
    }
  }
  return { evidence: { natives } };
}
