import type { Flow, RuleField } from '../api/types';
import { t } from '../i18n/language';
import { describeCounter } from './counter-words';
import { sceneOf } from './words';

const FIELD_TYPES = { number: 'double', string: 'string', boolean: 'bool' } as const;

function field(path: string, type: string, meaning: string): RuleField {
  return { path, type, zh: meaning, en: meaning } as RuleField;
}

/** The fields that a flow declares, and the project's named lists, in the present language. */
export function ownFields(flow: Flow, lists: string[]): RuleField[] {
  return [
    ...Object.entries(flow.counters ?? {}).map(([name, counter]) =>
      field(
        `counters.${name}`,
        counter.sum ? 'double' : 'int',
        describeCounter(counter, sceneOf(flow)),
      ),
    ),
    ...Object.entries(flow.attributes ?? {}).map(([name, type]) =>
      field(
        `attributes.${name}`,
        FIELD_TYPES[type],
        t('你的后端传入的字段', 'Sent by your backend'),
      ),
    ),
    ...lists.map((name) =>
      field(
        `lists.${name}`,
        'list<string>',
        t(
          `自定义名单，如 email.domain in lists.${name}`,
          `A named list: email.domain in lists.${name}`,
        ),
      ),
    ),
  ];
}
