import { saturate } from './client';
import { median, rounded, type Figure } from './figures';
import type { Installation } from './installation';
import { ROUTES, type Route } from './requests';
import { startBareExpress, startRiskgate } from './servers';
import { compare, ROUNDS, withTarget } from './target';

const REQUESTS_A_ROUND = 1500;
const STARTS = 3;

const LEAST_RATIOS: Record<Route, number> = {
  '/api/risk-score': 0.5,
  '/api/browser-fingerprint': 0.5,
  '/v1/order/risk-check': 0.25,
  '/v1/verdict': 0.4,
};

export async function measureStart(installation: Installation): Promise<Figure[]> {
  const [times, sizes]: [number[], number[]] = [[], []];
  for (let start = 0; start < STARTS; start += 1) {
    const server = await startRiskgate(installation);
    times.push(server.readyMs / 1000);
    sizes.push((await server.usage()).residentMb);
    await server.stop();
  }
  return [
    { name: 'Start, with all data loaded', value: median(times), unit: 's', atMost: 2 },
    { name: 'Resident memory after the start', value: median(sizes), unit: 'MB', atMost: 250 },
  ];
}

/** Each route's requests a second, against bare Express given the very same requests. */
export function measureThroughput(installation: Installation): Promise<Figure[]> {
  return withTarget(installation, async ({ server, requests }) => {
    const express = await startBareExpress();
    await saturate(express.port, requests.orders(2 * REQUESTS_A_ROUND));
    const figures: Figure[] = [];
    for (const route of ROUTES) {
      let sent = await requests.forRoute(route, REQUESTS_A_ROUND);
      for (const { port } of [server, express]) await saturate(port, sent);
      const { cpuMs } = await server.usage();
      const { ratio, subject, yardstick } = await compare(
        async () =>
          saturate(server.port, (sent = await requests.forRoute(route, REQUESTS_A_ROUND))),
        () => saturate(express.port, sent),
      );
      const cpuEach = ((await server.usage()).cpuMs - cpuMs) / (ROUNDS * REQUESTS_A_ROUND);
      figures.push({
        name: `\`${route}\` against bare Express`,
        value: ratio,
        from: `${rounded(subject)} and ${rounded(yardstick)} a second; ${rounded(cpuEach)} ms of processor time`,
        atLeast: LEAST_RATIOS[route],
      });
    }
    await express.stop();
    return figures;
  });
}
