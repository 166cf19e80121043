import { explainEvent } from '../../../../admin/search/explain';
import { graphAround } from '../../../../admin/search/graph';
import { entityInput, searchEvents } from '../../../../admin/search/search';
import { readOverview } from '../../../../admin/overview/overview';
import { hasTraffic } from '../../../../admin/overview/projects';
import { parseInput } from '../../../../lib/schema';
import { allow, idOf } from '../action';

const search = allow('viewer', ({ engine, project, input }) =>
  searchEvents(engine, project, input),
);

export const eventActions = {
  'GET overview': allow('viewer', async ({ engine, project, input }) => {
    const keys = (await engine.keys.list(project)).filter((key) => key.revoked_at === null);
    const key = keys.findLast(({ origins }) => origins.length > 0) ?? keys.at(-1);
    return {
      ...(await readOverview(engine, project, input)),
      has_traffic: await hasTraffic(engine.core.store.reader, project),
      site: key ? { key: key.site_key, origins: key.origins } : null,
    };
  }),

  'GET events': search,
  // Typed text goes in a body, because proxies log URLs and it may be a phone number.
  'POST events/search': search,

  'GET events/:id': allow('viewer', (call) => explainEvent(call.engine, call.project, idOf(call))),

  'GET entities/:entity': allow('viewer', ({ engine, project, input }) =>
    graphAround(engine.core, project, parseInput(entityInput, input.entity, 'entity')),
  ),
};
