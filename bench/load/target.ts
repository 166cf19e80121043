import { setTimeout as sleep } from 'node:timers/promises';
import { reseed } from './customers';
import { median } from './figures';
import type { Installation } from './installation';
import { Requests } from './requests';
import { saturate } from './client';
import { startRiskgate, type Server } from './servers';

const WARM_UP_REQUESTS = 3000;
const IDLE = { ms: 250, cpuMs: 50 };
export const ROUNDS = 5;

let targets = 0;

/** A server under test, and requests that it will accept. */
export interface Target {
  server: Server;
  requests: Requests;
}

/** After its start a server reads the project's latest events, behind the decisions. */
async function untilIdle(server: Server): Promise<void> {
  for (let before = 0, now = Infinity; now - before > IDLE.cpuMs;) {
    before = (await server.usage()).cpuMs;
    await sleep(IDLE.ms);
    now = (await server.usage()).cpuMs;
  }
}

/** Starts a server on the installation, and loads it until its hot code is compiled. */
export async function withTarget<Result>(
  installation: Installation,
  use: (target: Target) => Promise<Result>,
  start?: () => Promise<Server>,
): Promise<Result> {
  const requests = new Requests(installation, await installation.createKey());
  // Or after a kept store, the requests would repeat the very orders that filled it.
  reseed((targets += 1));
  const server = await (start?.() ?? startRiskgate(installation));
  try {
    await saturate(server.port, requests.orders(WARM_UP_REQUESTS));
    if (!start) await untilIdle(server);
    return await use({ server, requests });
  } finally {
    await server.stop();
  }
}

/** Processor time is far steadier than a rate on a machine that others share. */
export async function cpuMsEach(server: Server, requests: Buffer[]): Promise<number> {
  const before = await server.usage();
  await saturate(server.port, requests);
  return ((await server.usage()).cpuMs - before.cpuMs) / requests.length;
}

export interface Comparison {
  ratio: number;
  subject: number;
  yardstick: number;
}

/** Measures the two in turn, so that a slow moment of the machine falls on both. Returns medians. */
export async function compare(
  subject: () => Promise<number>,
  yardstick: () => Promise<number>,
): Promise<Comparison> {
  const rounds: Comparison[] = [];
  for (let round = 0; round < ROUNDS; round += 1) {
    const [ours, theirs] = [await subject(), await yardstick()];
    rounds.push({ ratio: ours / theirs, subject: ours, yardstick: theirs });
  }
  const medianOf = (name: keyof Comparison): number => median(rounds.map((round) => round[name]));
  return {
    ratio: medianOf('ratio'),
    subject: medianOf('subject'),
    yardstick: medianOf('yardstick'),
  };
}
