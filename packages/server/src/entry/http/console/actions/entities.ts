import { graphAround } from '../../../../admin/search/graph';
import { addNote, deleteNote } from '../../../../admin/search/notes';
import { findEntity, readProfile } from '../../../../admin/search/profile';
import { entityInput } from '../../../../admin/search/search';
import { parseInput } from '../../../../lib/schema';
import { allow, idOf, type ConsoleCall } from '../action';

const entityOf = ({ input }: ConsoleCall): string =>
  parseInput(entityInput, input.entity, 'entity');

export const entityActions = {
  'GET entities/:entity': allow('viewer', (call) =>
    graphAround(call.context, call.project, entityOf(call)),
  ),

  'GET entities/:entity/profile': allow('viewer', (call) =>
    readProfile(call.context, call.project, entityOf(call)),
  ),

  'POST entities/:entity/notes': allow('reviewer', async (call) => {
    const { entity, mask } = await findEntity(call.context, call.project, entityOf(call));
    const note = await addNote(call.context, entity, call.user.name, call.input);
    await call.audit({ action: 'review.note', target: mask, owner: entity });
    return note;
  }),

  'DELETE entities/:entity/notes/:id': allow('reviewer', async (call) => {
    const { entity, mask } = await findEntity(call.context, call.project, entityOf(call));
    await deleteNote(call.context, entity, idOf(call), call.user);
    await call.audit({ action: 'review.unnote', target: mask, owner: entity });
  }),
};
