/** Milliseconds since the Unix epoch. Passed in, so that tests and replays can move time. */
export type Clock = () => number;

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** Callers' and instances' clocks differ. A time this near to now counts as now. */
export const CLOCK_SLACK = 5 * MINUTE;
