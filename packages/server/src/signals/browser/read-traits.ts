import type { Traits } from '@riskgate/shared';
import { invalidInput } from '../../lib/errors';
import {
  readBoolean,
  readCount,
  readHash,
  readList,
  readNumber,
  readRecord,
  readSize,
  readText,
} from './loose-values';

export const MAX_UA_LENGTH = 2048;
const PERCENT = 100;

function readUserAgent(value: unknown): string {
  const ua = typeof value === 'string' ? value.trim() : '';
  if (ua === '') throw invalidInput('ua is required: send navigator.userAgent', 'ua');
  if (ua.length > MAX_UA_LENGTH) {
    throw invalidInput(`ua is longer than ${MAX_UA_LENGTH} characters`, 'ua');
  }
  return ua;
}

function readConnection(value: unknown): Traits['connection'] {
  const record = readRecord(value);
  if (!record) return undefined;
  return {
    effectiveType: readText(record.effectiveType),
    rtt: readCount(record.rtt),
    downlink: readCount(record.downlink),
    saveData: readBoolean(record.saveData),
  };
}

function readBattery(value: unknown): Traits['battery'] {
  const record = readRecord(value);
  if (!record) return undefined;
  const level = readCount(record.level);
  const isPercentage = level !== undefined && level > 1 && level <= PERCENT;
  return { charging: readBoolean(record.charging), level: isPercentage ? level / PERCENT : level };
}

/** Reads the flat fields of a request. Only `ua` is required; what cannot be read is unknown. */
export function readTraits(input: unknown): Traits {
  const fields = readRecord(input) ?? {};
  return {
    ua: readUserAgent(fields.ua),
    platform: readText(fields.platform),
    language: readText(fields.language),
    timezone: readText(fields.timezone),
    timezoneOffset: readNumber(fields.timezoneOffset),
    screenWidth: readSize(fields.screenWidth),
    screenHeight: readSize(fields.screenHeight),
    colorDepth: readSize(fields.colorDepth),
    pixelRatio: readSize(fields.pixelRatio),
    hardwareConcurrency: readSize(fields.hardwareConcurrency),
    deviceMemory: readSize(fields.deviceMemory),
    maxTouchPoints: readCount(fields.maxTouchPoints),
    canvasHash: readHash(fields.canvasHash),
    webglVendor: readText(fields.webglVendor),
    webglRenderer: readText(fields.webglRenderer),
    webglHash: readHash(fields.webglHash),
    fonts: readList(fields.fonts),
    fontCount: readCount(fields.fontCount),
    plugins: readList(fields.plugins),
    pluginCount: readCount(fields.pluginCount),
    webdriver: readBoolean(fields.webdriver),
    automation: readList(fields.automation),
    cookieEnabled: readBoolean(fields.cookieEnabled),
    audioHash: readHash(fields.audioHash),
    webrtcIPs: readList(fields.webrtcIPs),
    storageAvailable: readList(fields.storageAvailable),
    permissions: readList(fields.permissions),
    connection: readConnection(fields.connection),
    battery: readBattery(fields.battery),
  };
}
