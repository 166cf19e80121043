import fc from 'fast-check';
import { expect, it } from 'vitest';
import { DAY, HOUR, MINUTE } from '../../lib/clock';
import { codeOf, kindOf, marksOf, nameOf } from './codes';
import { findGroup } from './search';
import { NEIGHBOURS, TraitIndex } from './trait-index';

const COMMON = 1;
const SHARED = 2;

/** A site with 300 accounts, of which a third have one model and 15% paid one price. */
function site(everybody = {}) {
  const index = new TraitIndex();
  let [serial, at] = [100, 0];
  function arrive(shared = {}, gap = HOUR, isMember = false) {
    serial += 1;
    at += gap;
    const traits = {
      ...{ network: serial, ip: serial, device: serial, phone_block: serial },
      hardware: serial % 3 === 0 ? COMMON : serial,
      amount: serial % 20 < 3 ? COMMON : serial,
      ...everybody,
      ...shared,
    };
    const codes = Object.entries(traits).map(([name, hash]) => codeOf(name as never, hash));
    const who = { at, codes, times: codes.map(() => at), account: undefined };
    const group = findGroup(index, who, codes);
    const person = `u${String(serial).padStart(12, '0')}`;
    const marks = marksOf({ ip: 'i', mailbox: 'm' });
    index.add(
      { person, entities: { account: person }, codes: [...codes, ...marks], at, isMember },
      serial,
    );
    return group?.key.map(nameOf).sort();
  }
  const play = (count, ...given) => Array.from({ length: count }, () => arrive(...given));
  expect(play(300).filter(Boolean)).toEqual([]);
  return { index, play };
}

it.each([
  [{ network: SHARED, hardware: SHARED }, DAY, 6],
  [{ hosting: SHARED, amount: SHARED }, MINUTE, 6],
  [{ mail_domain: SHARED, phone_block: SHARED }, 2 * DAY, 6],
  [{ mailbox_stem: SHARED }, MINUTE, 8],
  [{ card: SHARED }, DAY, 8],
])('finds %j, %i ms apart, at account %i', (shared, gap, place) => {
  const keys = site().play(place, shared, gap);
  expect(keys).toEqual([...Array(place - 1).fill(undefined), Object.keys(shared).sort()]);
});

it.each([
  ['one family', { network: SHARED, ip: SHARED, building: SHARED, mail_domain: SHARED }],
  ['a new model', { hardware: SHARED }],
  ['an office with the commonest model', { network: SHARED, ip: SHARED, hardware: COMMON }],
  ['a cloud with the commonest model', { hosting: SHARED, hardware: COMMON }],
  ['a stand with one product', { network: SHARED, ip: SHARED, amount: SHARED }],
])('finds nothing in %s', (_, shared) => {
  expect(site().play(80, shared, MINUTE).filter(Boolean)).toEqual([]);
});

it('does not let a flood make a common trait rare, and keeps few of its holders', () => {
  const { index, play } = site();
  play(3000, { network: 3, hardware: 3 }, 1, true);
  expect(index.holders(codeOf('network', 3))).toMatchObject({
    count: 3000,
    latest: { length: NEIGHBOURS },
  });
  expect(play(30, { network: SHARED, hardware: COMMON }).filter(Boolean)).toEqual([]);
});

it('keeps a trait common when a flood has it too', () => {
  const { play } = site();
  play(500, { network: 3, hardware: COMMON, amount: COMMON }, 1, true);
  play(64, { hardware: 4 }, 1);
  play(64, { network: 3, hardware: COMMON, amount: COMMON }, 1, true);
  expect(play(60).filter(Boolean)).toEqual([]);
  expect(play(30, { network: SHARED, hardware: COMMON }).filter(Boolean)).toEqual([]);
});

it.each([
  ['the first accounts of two attacks', 10, { tls: COMMON, amount: COMMON }],
  ['an attack that nothing gives away', 3000, { tls: COMMON }],
])('does not take the majority for a campaign after %s', (_, count, everybody) => {
  const { play } = site(everybody);
  for (let serial = 1e5; serial < 1e5 + count; serial += 1) {
    play(1, { tls: serial, hardware: serial, amount: serial }, 1);
  }
  expect(play(60).filter(Boolean)).toEqual([]);
  expect(play(30, { network: SHARED, hardware: COMMON }).filter(Boolean)).toEqual([]);
  expect(play(6, { network: 3, hardware: 3 }).at(-1)).toEqual(['hardware', 'network']);
});

it('counts as a recount would, through additions, retractions and trims', () => {
  const step = fc.tuple(fc.nat(7), fc.nat(5), fc.nat(3), fc.nat(9));
  fc.assert(
    fc.property(fc.array(step, { maxLength: 60 }), (steps) => {
      const index = new TraitIndex();
      for (const [seq, [who, network, amount, action]] of steps.entries()) {
        const person = `u${String(who).padStart(12, '0')}`;
        const codes = [codeOf('network', network), ...(amount ? [codeOf('amount', amount)] : [])];
        index.add({ person, entities: {}, codes, at: seq, isMember: action === 0 }, seq);
        if (action === 1) index.retract(person, seq);
        if (action === 2) index.trim(seq - 10, 4);
      }
      const all = [...index.all()];
      for (const code of [0, 1, 2, 3].flatMap((hash) => [
        codeOf('network', hash),
        codeOf('amount', hash),
      ])) {
        expect(index.holders(code).count).toBe(
          all.filter(({ codes }) => codes.includes(code)).length,
        );
        expect(index.ordinary(code)).toBe(
          all.filter(({ codes, isMember }) => !isMember && codes.includes(code)).length,
        );
        expect(index.accountsWith(kindOf(code))).toBe(
          all.filter(
            ({ codes, isMember }) => !isMember && codes.some((one) => kindOf(one) === kindOf(code)),
          ).length,
        );
      }
    }),
  );
});
