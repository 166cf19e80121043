import { CHALLENGE_PATH, TOKEN_PATH, type Traits } from '@riskgate/shared';
import { z } from 'zod';
import { tokenRequestSchema } from '../../../../checks/collection/read-report';
import { MAX_UA_LENGTH } from '../../../../signals/browser/read-traits';
import { challenge, fingerprintScore, tokenReply } from '../answers/browser';
import { flag, text } from '../answers/common';
import { named } from '../components';
import { BARE_ENVELOPE, SCORE_ENVELOPE } from '../envelopes';
import type { OperationGroup } from '../operation';

const number = z.number();
const list = z.array(text);

/** The route refuses nothing but a missing `ua`, so this shows the forms that the script sends. */
const optionalTraits = {
  platform: text,
  language: text,
  timezone: text,
  timezoneOffset: number.describe('As getTimezoneOffset() gives it: -480 in China.'),
  screenWidth: number,
  screenHeight: number,
  colorDepth: number,
  pixelRatio: number,
  hardwareConcurrency: number,
  deviceMemory: number,
  maxTouchPoints: number,
  canvasHash: text,
  webglVendor: text,
  webglRenderer: text,
  webglHash: text,
  fonts: list,
  fontCount: number,
  plugins: list,
  pluginCount: number,
  webdriver: flag,
  automation: list,
  cookieEnabled: flag,
  audioHash: text,
  webrtcIPs: list,
  storageAvailable: list,
  permissions: list,
  connection: z
    .object({ effectiveType: text, rtt: number, downlink: number, saveData: flag })
    .partial(),
  battery: z.object({ charging: flag, level: number }).partial(),
} satisfies { [Field in Exclude<keyof Traits, 'ua'>]: z.ZodType<Traits[Field]> };

const traits = z.object({
  ua: text.min(1).max(MAX_UA_LENGTH),
  ...z.object(optionalTraits).partial().shape,
});

export const browsers: OperationGroup = {
  name: 'Browsers',
  description: "The script, the two routes that it calls, and the scoring of a browser's traits.",
  operations: [
    {
      id: 'browserFingerprint',
      path: '/api/browser-fingerprint',
      summary: "Score a browser's traits",
      description:
        'Takes what `riskgate.collect()` gives. Any field may be a string, and one that cannot be ' +
        'read is unknown. Without a key, each address gets 1 call a second and 50 a day.',
      access: 'optional key',
      request: {
        schema: named('Traits', traits),
        example: {
          ua: 'Mozilla/5.0 (X11; Linux x86_64) HeadlessChrome/140.0.0.0',
          webdriver: true,
        },
        form: true,
      },
      answer: fingerprintScore,
      envelope: SCORE_ENVELOPE,
    },
    {
      id: 'script',
      path: '/rg.js',
      methods: ['get'],
      summary: 'The script',
      access: 'open',
      answer: 'text/javascript',
    },
    {
      id: 'challenge',
      path: CHALLENGE_PATH,
      summary: 'Fetch a challenge (called by the script)',
      access: 'site key',
      answer: challenge,
      envelope: BARE_ENVELOPE,
    },
    {
      id: 'token',
      path: TOKEN_PATH,
      summary: 'Answer a challenge and get a token (called by the script)',
      description:
        'The content of `report` is private to the script and the server of one version.',
      access: 'site key',
      request: { schema: named('TokenRequest', tokenRequestSchema) },
      answer: tokenReply,
      envelope: BARE_ENVELOPE,
      failures: ['conflict'],
    },
  ],
};
