/** The probes that only read a few of the browser's properties. */
import type { DisplayReport, Traits } from '@riskgate/shared';
import { attempt } from '../support/tasks';
import type { ProbeTable, Reading } from './probe';

type ExtendedNavigator = Navigator &
  Pick<Traits, 'connection' | 'deviceMemory'> & {
    getBattery?(): Promise<{ charging: boolean; level: number }>;
  };

async function probeBattery(): Promise<Reading> {
  const battery = await (navigator as ExtendedNavigator).getBattery?.();
  if (!battery) return {};
  return { traits: { battery: { charging: battery.charging, level: battery.level } } };
}

/** Intl first loads every locale, which is slow. It throws when the zone is Etc/Unknown. */
function timeZone(): string {
  const { Temporal } = window as { Temporal?: { Now: { timeZoneId?(): string } } };
  return Temporal?.Now.timeZoneId?.() ?? Intl.DateTimeFormat().resolvedOptions().timeZone;
}

function probeLocale(): Reading {
  return {
    traits: {
      language: navigator.language,
      timezone: attempt(timeZone),
      timezoneOffset: new Date().getTimezoneOffset(),
    },
  };
}

function probePlugins(): Reading {
  const plugins = Array.from(navigator.plugins, (plugin) => plugin.name);
  return { traits: { plugins, pluginCount: plugins.length } };
}

function probeNavigator(): Reading {
  return {
    traits: { platform: navigator.platform, cookieEnabled: navigator.cookieEnabled },
    evidence: { brave: 'brave' in navigator },
  };
}

function probeHardware(): Reading {
  const { hardwareConcurrency, deviceMemory, maxTouchPoints } = navigator as ExtendedNavigator;
  return { traits: { hardwareConcurrency, deviceMemory, maxTouchPoints } };
}

function probeConnection(): Reading {
  const { connection } = navigator as ExtendedNavigator;
  if (!connection) return {};
  const { effectiveType, rtt, downlink, saveData } = connection;
  return { traits: { connection: { effectiveType, rtt, downlink, saveData } } };
}

function probeScreen(): Reading {
  return {
    traits: {
      screenWidth: screen.width,
      screenHeight: screen.height,
      colorDepth: screen.colorDepth,
      pixelRatio: window.devicePixelRatio,
    },
  };
}

function probeDisplay(): Reading {
  const display: DisplayReport = {
    hasPointer: !matchMedia('(any-pointer: none)').matches,
    viewport: [innerWidth, innerHeight],
    window: [outerWidth, outerHeight],
    workArea: [screen.availWidth, screen.availHeight],
  };
  return { evidence: { display } };
}

export const PROPERTY_PROBES = {
  battery: [probeBattery, 'load'],
  // Its first call is slow in some browsers, so that one is made early.
  locale: [probeLocale, 'load', 'report'],
  plugins: [probePlugins, 'load'],
  navigator: [probeNavigator, 'report'],
  hardware: [probeHardware, 'report'],
  connection: [probeConnection, 'report'],
  screen: [probeScreen, 'report'],
  display: [probeDisplay, 'report'],
} satisfies ProbeTable;
