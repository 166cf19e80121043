import { readEvent } from '../../../../decision/events/read-event';
import { decideCase, labelEvent } from '../../../../admin/review/decide';
import { claimCase, queueLength, readQueue } from '../../../../admin/review/queue';
import { allow, idOf } from '../action';

export const reviewActions = {
  'GET reviews': allow('viewer', ({ context, project, input }) =>
    readQueue(context, project, input),
  ),

  'GET reviews/count': allow('viewer', ({ context, project }) =>
    queueLength(context.store.reader, project),
  ),

  'POST reviews/:id/claim': allow('reviewer', async (call) => {
    const { context } = call;
    const { id } = await readEvent(context.store.reader, call.project, idOf(call));
    return { holder: await claimCase(context, id, call.user.name) };
  }),

  'POST reviews/:id': allow('reviewer', ({ context, project, user, input }) =>
    decideCase(context, { project, name: user.name }, input),
  ),

  'PUT events/:id/label': allow('reviewer', ({ context, project, user, input }) =>
    labelEvent(context, { project, name: user.name }, input),
  ),
};
