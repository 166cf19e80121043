import { probeAudio } from './audio';
import { probeAutomation } from './automation';
import { probeCanvas } from './canvas';
import { probeEngine } from './engine';
import { probeFonts } from './fonts';
import { probeHints } from './hints';
import { probeInspector } from './inspector';
import { probeNatives } from './natives';
import { probePermissions } from './permissions';
import type { ProbeTable } from './probe';
import { PROPERTY_PROBES } from './properties';
import { probeScrollbar } from './scrollbar';
import { probeStorage } from './storage';
import { probeWebgl } from './webgl';
import { probeWebrtc } from './webrtc';
import { probeWorker } from './worker';

const OWN_FILE_PROBES = {
  // First, so that it runs on the stack of whoever asks for a token.
  automation: [probeAutomation, 'report'],
  natives: [probeNatives, 'report'],
  engine: [probeEngine, 'report'],
  inspector: [probeInspector, 'token'],
  webrtc: [probeWebrtc, 'load'],
  permissions: [probePermissions, 'load'],
  audio: [probeAudio, 'load'],
  storage: [probeStorage, 'load'],
  canvas: [probeCanvas, 'load'],
  fonts: [probeFonts, 'load'],
  webgl: [probeWebgl, 'load'],
  worker: [probeWorker, 'afterLoad'],
  hints: [probeHints, 'afterLoad'],
  scrollbar: [probeScrollbar, 'afterLoad'],
} satisfies ProbeTable;

/** Every probe, in the order in which they start. Those that wait on another thread go early. */
export const PROBES = Object.assign(OWN_FILE_PROBES, PROPERTY_PROBES);
