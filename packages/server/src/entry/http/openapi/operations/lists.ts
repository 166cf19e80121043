import {
  listAddSchema,
  listCheckSchema,
  listRemoveSchema,
} from '../../../../decision/lists/schemas';
import { listCheck, listEntry, listRemoval } from '../answers/orders';
import { named } from '../components';
import { V1_ENVELOPE } from '../envelopes';
import type { OperationGroup } from '../operation';

const signed = { access: 'signed', envelope: V1_ENVELOPE } as const;
const value = { type: 'ip', value: '198.51.100.7' };
const entry = { list: 'black', ...value };

export const lists: OperationGroup = {
  name: 'Lists',
  description:
    'Black rejects and beats white, white beats rules, and grey means at least review, in every API.',
  operations: [
    {
      ...signed,
      id: 'addToList',
      path: '/v1/list/add',
      summary: 'Add an entry',
      description: 'An `ip` is an address or a CIDR range.',
      request: {
        schema: named('ListAddRequest', listAddSchema),
        example: { ...entry, reason: 'Card testing' },
      },
      answer: listEntry,
    },
    {
      ...signed,
      id: 'checkLists',
      path: '/v1/list/check',
      summary: 'Find the lists that a value is on',
      request: { schema: named('ListCheckRequest', listCheckSchema), example: value },
      answer: listCheck,
    },
    {
      ...signed,
      id: 'removeFromList',
      path: '/v1/list/remove',
      summary: 'Remove an entry',
      request: { schema: named('ListRemoveRequest', listRemoveSchema), example: entry },
      answer: listRemoval,
    },
  ],
};
