import type { Display } from '../support/display';
import { OBSERVER_TAG } from '../support/observer';
import type { Riskgate } from '../support/riskgate';
import { LOGIN_FORM, startSite, type Site, type Submission } from '../support/site';
import type { Client, SignIn, Stage } from './client';

/** Opens the client, lets `act` use it, and closes whatever it started. */
export async function withClient<T>(
  client: Client,
  stage: Omit<Stage, 'defer'>,
  act: (signIn: SignIn) => Promise<T>,
): Promise<T> {
  const closers: (() => unknown)[] = [];
  try {
    return await act(await client.open({ ...stage, defer: (close) => closers.unshift(close) }));
  } finally {
    for (const close of closers) await Promise.allSettled([close()]);
  }
}

/** Opens the client anew, and sends the site's form once. */
export function visit(
  site: Site,
  display: Display,
  client: Client,
  extraScript?: 'peers',
): Promise<Submission> {
  const scripts = [extraScript, client.script]
    .filter(Boolean)
    .map((name) => `<script src="/pages/${name}"></script>`);
  const form = LOGIN_FORM.replace('"login"', `"${site.scene}"`);
  const url = site.serve({ html: site.tag() + form + OBSERVER_TAG + scripts.join('') });
  return withClient(client, { url, display, observer: site.observer }, async (signIn) => {
    await signIn('shopper1');
    return site.nextSubmission();
  });
}

/** Signs in once, in a new project, so that no client is judged by the history of another. */
export async function runClient(
  riskgate: Riskgate,
  display: Display,
  client: Client,
  extraScript?: 'peers',
): Promise<Submission> {
  const site = await startSite(riskgate);
  return visit(site, display, client, extraScript).finally(site.stop);
}

export function clientNamed(clients: Client[], name: string): Client {
  const client = clients.find((candidate) => candidate.name === name);
  if (!client) throw new Error(`No client is called "${name}"`);
  return client;
}
