import type { Wordings } from './wording';

/** For imported files and for list values. */
export const FILES: Wordings = {};
