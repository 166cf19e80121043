/** What an entity is linked to, two steps out, through the events that they share. */
import type { Context } from '../../platform/context/context';
import { entityIn, typeOfEntity, type EntityType } from '../../decision/history/entities';
import { LINK_TYPES } from '../../decision/history/fraud-links';
import { Entry } from '../../decision/history/entry';
import { usedByThiefIn } from '../../decision/history/relations';
import type { Database } from '../../platform/store/store';
import type { EventRow, ListName } from '../../platform/store/tables';
import { RiskgateError } from '../../lib/errors';
import { listsOf } from './explain';
import { latestEvents } from './latest-events';
import { readEvents } from './summary';

/** The most nodes shown around the centre, and then around each of those. */
const BREADTH = [8, 4];
/** Never an IP address, a merchant or a parcel station, which strangers share. */
const LINKING: EntityType[] = ['account', ...LINK_TYPES, 'mailbox'];

export interface GraphNode {
  entity: string;
  type: EntityType;
  mask: string;
  /** A fraud label counts against it. */
  fraud: boolean;
  lists: ListName[];
  /** The entities of the nodes, one step further out, that it shares events with. */
  links: string[];
  /** How many more of those there are than are shown. */
  hidden: number;
  depth: number;
}

interface Seen {
  entity: string;
  events: EventRow[];
}

/** As the engine counts it: a stolen account, and what it had before, are the victim's. */
function hasFraud({ entity, events }: Seen): boolean {
  return events.some((event) => {
    const entry = new Entry(event, event);
    return entry.isImpersonation ? usedByThiefIn(entry).includes(entity) : entry.isFraud;
  });
}

function linksIn({ entities }: EventRow): (string | undefined)[] {
  const isHub = entityIn(entities, 'hub') !== undefined;
  return LINKING.filter((type) => !(isHub && type === 'address')).map((type) =>
    entityIn(entities, type),
  );
}

/** An account leads to what it used, and anything else to the accounts that used it. */
function neighboursOf({ entity, events }: Seen): Seen[] {
  const neighbours = new Map<string, EventRow[]>();
  const isAccount = typeOfEntity(entity) === 'account';
  for (const event of events) {
    const account = entityIn(event.entities, 'account');
    const others = account && !isAccount ? [account] : linksIn(event);
    for (const other of others) {
      if (other && other !== entity) {
        neighbours.set(other, [...(neighbours.get(other) ?? []), event]);
      }
    }
  }
  return [...neighbours]
    .map(([other, shared]) => ({ entity: other, events: shared }))
    .sort((left, right) => Number(hasFraud(right)) - Number(hasFraud(left)));
}

type Placed = Seen & Pick<GraphNode, 'links' | 'hidden' | 'depth'>;

async function walk(db: Database, project: string, centre: string): Promise<Placed[]> {
  const nodes = new Map<string, Placed>([
    [centre, { entity: centre, events: [], links: [], hidden: 0, depth: 0 }],
  ]);
  // A map's iterator also visits what is added while it runs.
  for (const node of nodes.values()) {
    const breadth = BREADTH[node.depth];
    if (breadth === undefined) break;
    node.events = await latestEvents(db, project, node.entity);
    const outward = neighboursOf(node).filter(
      ({ entity }) => (nodes.get(entity)?.depth ?? Infinity) > node.depth,
    );
    node.hidden = Math.max(0, outward.length - breadth);
    for (const seen of outward.slice(0, breadth)) {
      node.links.push(seen.entity);
      if (!nodes.has(seen.entity)) {
        nodes.set(seen.entity, { ...seen, links: [], hidden: 0, depth: node.depth + 1 });
      }
    }
  }
  return [...nodes.values()];
}

/** The centre comes first. */
export async function graphAround(
  context: Context,
  project: string,
  centre: string,
): Promise<GraphNode[]> {
  const db = context.store.reader;
  const nodes = await walk(db, project, centre);
  if (!nodes[0]?.events[0]) throw new RiskgateError('not_found', 'No event has that entity');

  const listed = await listsOf(
    context,
    nodes.map(({ entity }) => entity),
  );
  const newest = await readEvents(
    db,
    nodes.map(({ events }) => events[0]?.id ?? ''),
  );
  return nodes.map((node) => {
    const { entity, events, links, hidden, depth } = node;
    const type = typeOfEntity(entity) as EntityType;
    const mask = newest.find(({ id }) => id === events[0]?.id)?.detail.masks[type] ?? '';
    return {
      entity,
      type,
      mask,
      fraud: hasFraud(node),
      lists: listed(entity),
      links,
      hidden,
      depth,
    };
  });
}
