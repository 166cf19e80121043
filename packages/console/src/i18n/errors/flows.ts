import type { Wordings } from './wording';

/** For the problems and warnings in a flow. */
export const FLOWS: Wordings = {};
