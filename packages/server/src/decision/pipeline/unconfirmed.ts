/**
 * Values that may name the visitor, such as those that a guard guessed from a form. Anybody can add
 * a field to a form, so these can count against a visitor but cannot vouch for them.
 */
import type { Context } from '../../platform/context/context';
import type { Ledger } from '../../platform/store/journal/types';
import type { ReferenceData } from '../../signals/datasets/types';
import { entitiesOf } from '../history/subject';
import { listMatches, type ListMatch } from '../lists/list-hits';
import type { Lists } from '../lists/lists';
import { enrich, type TypedSubject } from './enrich';

export interface ListKeys {
  all: string[];
  /** Those of them that no white list applies to. */
  unconfirmed: string[];
}

/** Adds the list keys of the unconfirmed values to those of the subject. */
export async function withUnconfirmed(
  { secrets, data, lists }: Context & { data: ReferenceData; lists: Lists },
  project: string,
  subjectKeys: string[],
  values: TypedSubject[] = [],
): Promise<ListKeys> {
  const unconfirmed: string[] = [];
  for (const typed of values) {
    const subject = await enrich(typed, data, undefined);
    unconfirmed.push(
      ...(await lists.keysFor(project, subject, entitiesOf(secrets, project, subject))),
    );
  }
  const all = unconfirmed.length > 0 ? [...new Set([...subjectKeys, ...unconfirmed])] : subjectKeys;
  return { all, unconfirmed };
}

export function matchesOf(ledger: Ledger, { all, unconfirmed }: ListKeys): ListMatch[] {
  const confirmed = all.filter((key) => !unconfirmed.includes(key));
  const adverse = listMatches(ledger, unconfirmed).filter(({ list }) => list !== 'white');
  return [...listMatches(ledger, confirmed), ...adverse];
}
