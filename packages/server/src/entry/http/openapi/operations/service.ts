import { z } from 'zod';
import { named } from '../components';
import { BARE_ENVELOPE } from '../envelopes';
import type { Operation, OperationGroup } from '../operation';

const open = { methods: ['get'], access: 'open' } satisfies Partial<Operation>;
const health = named('Health', z.object({ status: z.literal('ok') }));
const readiness = named('Readiness', z.object({ status: z.enum(['ok', 'degraded']) }));

export const service: OperationGroup = {
  name: 'Service',
  description: 'For load balancers and monitoring.',
  operations: [
    {
      ...open,
      id: 'health',
      path: '/healthz',
      summary: 'Whether the server is running',
      answer: health,
    },
    {
      ...open,
      id: 'readiness',
      path: '/readyz',
      summary: 'Whether the server can record a decision',
      description: 'The status is `degraded` while Redis is down.',
      answer: readiness,
      envelope: BARE_ENVELOPE,
    },
    {
      ...open,
      id: 'metrics',
      path: '/metrics',
      summary: 'Metrics for Prometheus',
      description: 'Only for this machine, or with `RISKGATE_METRICS_TOKEN` as a bearer token.',
      answer: 'text/plain',
    },
    { ...open, id: 'ping', path: '/ping', summary: 'Answers pong', answer: 'text/plain' },
    {
      ...open,
      id: 'openApi',
      path: '/openapi.json',
      summary: 'This document',
      answer: named('OpenApi', z.record(z.string(), z.unknown())),
    },
  ],
};
