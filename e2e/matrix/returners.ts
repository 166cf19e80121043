/** Whoever signs up again and again, with a browser or without one. */
import type { Display } from '../support/display';
import type { Riskgate } from '../support/riskgate';
import type { Site, Submission } from '../support/site';
import { BOTS } from './bots';
import type { Client } from './client';
import type { Crowd } from './crowd';
import { forgeToken, type Forgery } from './forger';
import { visit } from './run';

/** Made up, in the form of a browser's and of an HTTP library's. */
const JA4 = {
  browser: 't13d1516h2_0123456789ab_0123456789ab',
  library: 't13d5911h1_ba9876543210_ba9876543210',
};

export interface Scene {
  riskgate: Riskgate;
  display: Display;
  site: Site;
  crowd: Crowd;
}

export interface Returner {
  name: string;
  signUp(scene: Scene, extraScript?: 'peers'): Promise<Submission>;
}

function withoutBrowser(name: string, ja4: string, forge: (crowd: Crowd) => Forgery): Returner {
  return {
    name,
    async signUp({ riskgate, site, crowd }) {
      const forgery = { pays: true, headers: { 'X-JA4': ja4 }, ...forge(crowd) };
      return { fields: {}, verdict: await site.verdict(await forgeToken(riskgate, site, forgery)) };
    },
  };
}

function inBrowser(client: Client): Returner {
  return {
    name: client.name,
    signUp: ({ site, display }, extraScript) => visit(site, display, client, extraScript),
  };
}

export const ORDINARY_PERSON = withoutBrowser('Anybody', JA4.browser, (crowd) => ({
  report: crowd.visit(),
}));

export const ONE_MODEL_OF_PC = withoutBrowser('Control', JA4.browser, (crowd) => ({
  report: crowd.visit(crowd.commonPc),
}));

export const RETURNING_BOTS: Returner[] = [
  ...BOTS.map(inBrowser),
  withoutBrowser('No browser, one invented PC', JA4.library, () => ({})),
  withoutBrowser('No browser, a different real device each time', JA4.library, (crowd) => {
    const { traits, evidence } = crowd.visit();
    return { report: { traits, evidence: { ...evidence, input: undefined, strokes: undefined } } };
  }),
];
