import type { Traits } from '@riskgate/shared';
import { z } from 'zod';
import { MAX_UA_LENGTH } from '../../signals/browser/read-traits';
import { flag, text } from '../../lib/answer-schema';

const number = z.number();
const list = z.array(text);

const optionalTraits = {
  platform: text,
  language: text,
  timezone: text,
  timezoneOffset: number.describe('As getTimezoneOffset() returns it: -480 in China.'),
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

/** For the reference only: `readTraits` accepts looser forms, and refuses only a missing `ua`. */
export const traitsSchema = z.object({
  ua: text.min(1).max(MAX_UA_LENGTH),
  ...z.object(optionalTraits).partial().shape,
});
