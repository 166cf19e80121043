/** The options that switch probes off and on. */
export interface Switches {
  disable?: string[];
  enable?: string[];
}

export function isRequested(options: Switches, name: string): boolean {
  return (options.enable || []).indexOf(name) >= 0;
}

export function isEnabled(options: Switches, name: string): boolean {
  if ((options.disable || []).indexOf(name) >= 0) return false;
  return name !== 'webrtc' || isRequested(options, name);
}
