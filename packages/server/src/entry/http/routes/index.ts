import type { RouteGroup } from '../route';
import { browsers } from './browsers';
import { lists } from './lists';
import { orders } from './orders';
import { outcomes } from './outcomes';
import { phones } from './phones';
import { privacy } from './privacy';
import { serviceRoutes } from './service';
import { verdicts } from './verdicts';

/** Every public route, in the order of the API reference. */
export const ROUTE_GROUPS: RouteGroup[] = [
  verdicts,
  outcomes,
  browsers,
  orders,
  lists,
  phones,
  privacy,
  serviceRoutes(() => ROUTE_GROUPS),
];
