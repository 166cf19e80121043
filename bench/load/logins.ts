/** A whole login, as a browser and a backend make it: challenge, token, verdict and outcome. */
import { sealedText, type Report } from '@riskgate/shared';
import { hash } from 'node:crypto';
import { solutionOf } from '../../packages/server/src/checks/collection/puzzle';
import { converse, type Send } from './client';
import { anyCustomer, traitsOf, type Customer } from './customers';
import { median, rounded, type Figure } from './figures';
import { SHOP_ORIGIN, type Installation } from './installation';
import type { Requests } from './requests';
import { withTarget } from './target';

const LOGINS_A_ROUND = 1500;
const ROUNDS = 5;

const identifiers = new Map<number, string>();
let pageLoads = 0;

async function logIn(send: Send, requests: Requests, customer: Customer): Promise<void> {
  const traits = traitsOf(customer);
  const headers = {
    Origin: SHOP_ORIGIN,
    'User-Agent': traits.ua,
    'Accept-Language': 'zh-CN',
    'X-Forwarded-For': customer.ip,
  };
  const ask = async <Answer>(request: Buffer): Promise<Answer> =>
    JSON.parse(await send(request)) as Answer;
  const { id: challenge } = await ask<{ id: string }>(
    requests.fromPage('/v1/challenge', {}, headers),
  );

  pageLoads += 1;
  const known = identifiers.get(customer.id);
  const report: Report = {
    traits,
    evidence: { engine: 'blink' },
    pageStart: Date.now() - pageLoads,
    pageAge: 8000,
    sequence: 0,
    timings: Array.from({ length: 12 }, (_, probe) => 300 + pageLoads + probe * 7.3),
    identifiers: known ? [known] : [],
    solution: solutionOf(challenge),
  };
  const answer = { scene: 'login', challenge, report: JSON.stringify(report) };
  const sealed = { ...answer, seal: hash('sha256', sealedText(answer)) };
  const { token, identifier } = await ask<{ token: string; identifier: string }>(
    requests.fromPage('/v1/token', sealed, headers),
  );
  identifiers.set(customer.id, identifier);

  const verdict = { scene: 'login', token, account_id: customer.account, ip: customer.ip };
  const { data } = await ask<{ data: { event_id: string; token_status: string } }>(
    requests.post('/v1/verdict', verdict),
  );
  if (data.token_status !== 'valid') throw new Error(`The token was ${data.token_status}`);
  await send(requests.post('/v1/outcome', { event_id: data.event_id, outcome: 'success' }));
}

export function measureLogins(installation: Installation): Promise<Figure[]> {
  return withTarget(installation, async ({ server, requests }) => {
    const rates: number[] = [];
    // The first round warms up.
    for (let round = 0; round <= ROUNDS; round += 1) {
      const customers = Array.from({ length: LOGINS_A_ROUND }, anyCustomer);
      rates.push(
        await converse(server.port, customers, (send, customer) => logIn(send, requests, customer)),
      );
    }
    const value = median(rates.slice(1));
    const from = `${rounded(4 * value)} requests a second`;
    return [
      {
        name: 'A whole login: challenge, token, verdict and outcome',
        value,
        unit: 'a second',
        from,
      },
    ];
  });
}
