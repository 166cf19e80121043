/** Brings an attempt and its entities' histories together: what they say of it, and what they keep. */
import type { Ledger, ReviewedEvent } from '../../platform/store/journal/types';
import { packExtra, streamOf, type EventDraft } from '../events/record';
import { addedEntities } from '../history/amendment';
import { packEntities, type Entities } from '../history/entities';
import { AMENDMENT_SCENE, Entry } from '../history/entry';
import { packPlace, placeOf } from '../history/places';
import { RELATIONS } from '../history/relations';
import type { Facts } from '../rules/fields';
import { addCountFacts, addStandingFacts, personIn, unsavedEntry } from './history-facts';
import { figuresOf } from './order-record';
import { ownPastFacts } from './own-past';
import type { Prepared } from './prepare';

/** What history keeps of an event, besides its decision. */
type Remembered = Pick<
  EventDraft,
  'at' | 'scene' | 'entities' | 'amount' | 'place' | 'extra' | 'traits'
> & {
  flags: number;
};

export function addHistory(
  facts: Facts,
  ledger: Ledger,
  { attempt, flow, recall, subject, watching, returning }: Prepared,
  earlier: readonly ReviewedEvent[],
  isOwnDevice: boolean,
  traits: string,
): { remembered: Remembered; current: Entry; verified: string[] | undefined } {
  const { api, registeredAt } = attempt;
  const { formerEntities } = recall;
  const recalled = recall.open(ledger);
  const entities: Entities = { ...recall.entities };
  const leaveOut = (type: keyof Entities): void => {
    entities[type] = recalled.of[type] = undefined;
  };
  if (!isOwnDevice) leaveOut('device');

  const figures = figuresOf(attempt, recall.attributes);
  const place = subject.ip && placeOf(subject.ip, subject.ip.address?.version === 6);
  const versions = earlier.map((event) => new Entry(event, event));
  const { flags, trust, verified } = addStandingFacts(facts, recalled, {
    scene: attempt.scene,
    entities,
    formerEntities,
    place,
    figures,
    registeredAt,
    versions,
    stepUp: returning?.stepUp,
  });
  if (!facts.account?.age_known || facts.account.established) leaveOut('building');
  if (trust.trusted) leaveOut('lookalike');
  // Every scene reads a block of numbers, but only sign-ups count in it.
  if (attempt.scene !== 'register') entities.block = undefined;

  const stored = [...Object.values(entities), ...recall.attributeEntities];
  const formerKeys = new Map([
    [entities.address, formerEntities.address],
    [entities.mailbox, formerEntities.mailbox],
  ]);
  const scene = earlier.length > 0 ? AMENDMENT_SCENE : attempt.scene;
  const hasFraud = formerEntities.address && recalled.of.address?.total(RELATIONS.fraudsters);
  const extra = {
    digest: attempt.digest,
    added: addedEntities(earlier, stored, formerKeys),
    currency: figures?.currency,
    formerAddress: hasFraud ? formerEntities.address : undefined,
    attributes: recall.attributes,
  };
  const remembered = {
    at: attempt.at ?? recall.moment.at,
    scene,
    entities: stored,
    amount: figures?.amount,
    flags,
    place: place && packPlace(place),
    extra,
    traits,
  };
  const current = unsavedEntry({
    ...remembered,
    stream: streamOf(api, scene),
    bot: Number(facts.browser?.bot === true),
    entities: packEntities(stored),
    extra: packExtra(extra),
  });
  addCountFacts(facts, recalled, { current, trust, versions, ownCounters: flow.ownCounters });
  const past = attempt.scene === 'register' ? undefined : personIn(recalled);
  facts.own_past =
    past && ownPastFacts({ facts, entry: current, past, everybody: watching.watch.recent });
  return { remembered, current, verified };
}
