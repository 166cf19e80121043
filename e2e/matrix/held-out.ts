import type { Client } from './client';

export const HELD_OUT: Client[] = [];
