/** Converts between a rule and the text in its form. */
import type { Rule } from '../api/types';
import type { Values } from '../ui/form';

const QUOTED = /("(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*')/;

/** A Chinese input method types “ ”, （）, ＞ and the like. Text inside quotes is left as typed. */
export function straighten(condition: string): string {
  const plain = (code: string): string =>
    code.normalize('NFKC').replaceAll('【', '[').replaceAll('】', ']');
  const requoted = condition.replace(
    new RegExp(`${QUOTED.source}|[“”]([^“”]*)[“”]|[‘’]([^‘’]*)[‘’]`, 'g'),
    (_, straight?: string, double?: string, single?: string) =>
      straight ?? JSON.stringify(double ?? single),
  );
  return requoted
    .split(QUOTED)
    .map((part, index) => (index % 2 === 0 ? plain(part) : part))
    .join('');
}

export function ruleFrom(values: Values): Rule {
  const given = (name: string): string | undefined => values[name]?.trim() || undefined;
  return {
    id: given('id') ?? '',
    name: given('name') ?? '',
    name_en: given('name_en'),
    when: straighten(given('when') ?? ''),
    unless: straighten(given('unless') ?? '') || undefined,
    weight: given('weight') === undefined ? undefined : Number(values.weight),
    decision: given('decision') as Rule['decision'],
    at_most: given('at_most') as Rule['at_most'],
    limit: values.limit ? true : undefined,
    shadow: values.shadow ? true : undefined,
    detail: given('detail'),
    detail_en: given('detail_en'),
  };
}

export function blankRule(others: Rule[]): Rule {
  let number = 1;
  while (others.some(({ id }) => id === `CUSTOM_${number}`)) number += 1;
  return { id: `CUSTOM_${number}`, name: '', when: '', weight: 30 };
}
