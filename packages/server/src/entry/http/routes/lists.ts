import { auditListCall } from '../../../admin/audit/list-calls';
import {
  listCheckAnswer,
  listEntryAnswer,
  listRemovalAnswer,
} from '../../../decision/lists/answers';
import { listAddSchema, listCheckSchema, listRemoveSchema } from '../../../decision/lists/schemas';
import { SIGNED_V1_API as api } from '../apis/v1';
import { apiRoute, type RouteGroup } from '../route';

const value = { type: 'ip', value: '198.51.100.7' };
const entry = { list: 'black', ...value };

export const lists: RouteGroup = {
  name: 'Lists',
  description:
    'Black rejects and beats white, white beats rules, and grey means at least review, in every API.',
  routes: [
    apiRoute({
      id: 'addToList',
      path: '/v1/list/add',
      summary: 'Add an entry',
      description: 'An `ip` is an address or a CIDR range.',
      api,
      scope: 'list',
      request: {
        name: 'ListAddRequest',
        schema: listAddSchema,
        example: { ...entry, reason: 'Card testing' },
      },
      answer: listEntryAnswer,
      async handle(context, caller, input) {
        const added = await context.lists.add(caller.project, input);
        await auditListCall(context, caller, 'list.add', input);
        return added;
      },
    }),
    apiRoute({
      id: 'checkLists',
      path: '/v1/list/check',
      summary: 'Find the lists that a value is on',
      api,
      scope: 'list',
      request: { name: 'ListCheckRequest', schema: listCheckSchema, example: value },
      answer: listCheckAnswer,
      handle: (context, { project }, input) => context.lists.check(project, input),
    }),
    apiRoute({
      id: 'removeFromList',
      path: '/v1/list/remove',
      summary: 'Remove an entry',
      api,
      scope: 'list',
      request: { name: 'ListRemoveRequest', schema: listRemoveSchema, example: entry },
      answer: listRemovalAnswer,
      async handle(context, caller, input) {
        const removal = await context.lists.remove(caller.project, input);
        if (removal.removed) await auditListCall(context, caller, 'list.remove', input);
        return removal;
      },
    }),
  ],
};
