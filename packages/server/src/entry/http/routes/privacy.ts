import { erasePerson } from '../../../admin/privacy/erase';
import { exportPerson } from '../../../admin/privacy/export';
import type { Endpoint, HttpContext } from '../endpoint';
import { v1Endpoint } from '../v1-call';

export function privacyEndpoints(context: HttpContext): Endpoint[] {
  return [
    v1Endpoint(context, {
      path: '/v1/privacy/export',
      scope: 'privacy',
      handle: ({ project }, body) => exportPerson(context, project, body),
    }),
    v1Endpoint(context, {
      path: '/v1/privacy/erase',
      scope: 'privacy',
      handle: ({ project }, body) => erasePerson(context, project, body),
    }),
  ];
}
