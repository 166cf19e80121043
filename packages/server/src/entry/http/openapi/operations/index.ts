import type { OperationGroup } from '../operation';
import { browsers } from './browsers';
import { lists } from './lists';
import { orders } from './orders';
import { phones } from './phones';
import { privacy } from './privacy';
import { service } from './service';
import { verdicts } from './verdicts';

export const GROUPS: OperationGroup[] = [
  verdicts,
  browsers,
  orders,
  lists,
  phones,
  privacy,
  service,
];
