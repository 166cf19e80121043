import { erasedAnswer, personExportAnswer } from '../../../admin/privacy/answers';
import { exportPerson } from '../../../admin/privacy/export';
import { eraseRequestSchema, exportRequestSchema } from '../../../admin/privacy/schemas';
import * as audited from '../../services/audited';
import { SIGNED_V1_API as api } from '../apis/v1';
import { apiRoute, type RouteGroup } from '../route';

const example = { account_id: 'u1', mobile: '13812345678' };

export const privacy: RouteGroup = {
  name: 'Privacy',
  description: "One person's data, found by at least one of account, phone, email and device.",
  routes: [
    apiRoute({
      id: 'exportPerson',
      path: '/v1/privacy/export',
      summary: 'Export what is held about a person',
      api,
      scope: 'privacy',
      request: { name: 'ExportRequest', schema: exportRequestSchema, example },
      answer: personExportAnswer,
      handle: (context, { project }, input) => exportPerson(context, project, input),
    }),
    apiRoute({
      id: 'erasePerson',
      path: '/v1/privacy/erase',
      summary: 'Erase a person',
      description: 'It cannot be undone. With `keep_lists`, their list entries stay in force.',
      api,
      scope: 'privacy',
      request: { name: 'EraseRequest', schema: eraseRequestSchema, example },
      answer: erasedAnswer,
      handle: audited.erase,
    }),
  ],
};
