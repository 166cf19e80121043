import { readEvent } from '../../../../decision/events/read-event';
import { decideCase, labelEvent } from '../../../../admin/review/decide';
import { claimCase, queueLength, readQueue } from '../../../../admin/review/queue';
import { allow, idOf } from '../action';

export const reviewActions = {
  'GET reviews': allow('viewer', ({ engine, project, input }) =>
    readQueue(engine.core, project, input),
  ),

  'GET reviews/count': allow('viewer', ({ engine, project }) =>
    queueLength(engine.core.store.reader, project),
  ),

  'POST reviews/:id/claim': allow('reviewer', async (call) => {
    const { core } = call.engine;
    const { id } = await readEvent(core.store.reader, call.project, idOf(call));
    return { holder: await claimCase(core, id, call.user.name) };
  }),

  'POST reviews/:id': allow('reviewer', ({ engine, project, user, input }) =>
    decideCase(engine, { project, name: user.name }, input),
  ),

  'PUT events/:id/label': allow('reviewer', ({ engine, project, user, input }) =>
    labelEvent(engine, { project, name: user.name }, input),
  ),
};
