import type { EmailInfo } from '../email/types';
import type { IpInfo } from '../ip/types';

export interface DataSetStatus {
  name: string;
  origin: 'bundled' | 'downloaded' | 'absent';
  /** When the data was published or downloaded. Null if absent, or if its source does not say. */
  updatedAt: number | null;
  entries: number;
  licence: string;
}

/** Look-ups on the bundled data and on any downloaded feeds, which it picks up while running. */
export interface ReferenceData {
  inspectIp(input: string): IpInfo;
  inspectEmail(input: string): EmailInfo;
  status(): DataSetStatus[];
  close(): void;
}
