/** The flat object that `riskgate.collect()` returns. An absent field is unknown. */
export interface Traits {
  ua: string;
  platform?: string;
  language?: string;
  timezone?: string;
  /** Minutes, as `Date.prototype.getTimezoneOffset` returns them: -480 in China. */
  timezoneOffset?: number;
  screenWidth?: number;
  screenHeight?: number;
  colorDepth?: number;
  pixelRatio?: number;
  hardwareConcurrency?: number;
  deviceMemory?: number;
  maxTouchPoints?: number;
  canvasHash?: string;
  webglVendor?: string;
  webglRenderer?: string;
  webglHash?: string;
  fonts?: string[];
  fontCount?: number;
  plugins?: string[];
  pluginCount?: number;
  webdriver?: boolean;
  /** Names of automation tools, or of the globals that they leave. */
  automation?: string[];
  cookieEnabled?: boolean;
  audioHash?: string;
  webrtcIPs?: string[];
  /** Of `localStorage`, `sessionStorage` and `indexedDB`, those that work. */
  storageAvailable?: string[];
  /** Entries such as `notifications:prompt`. */
  permissions?: string[];
  connection?: { effectiveType?: string; rtt?: number; downlink?: number; saveData?: boolean };
  battery?: { charging?: boolean; level?: number };
}
