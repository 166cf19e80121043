import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Flow, RuleField } from '../api/types';
import { useLoad } from '../api/use-load';
import { say, t, vocabulary } from '../i18n/language';
import { Empty, Loaded } from '../ui/states';
import { ownFields } from './own-fields';
import { isOrderFlow } from './words';

const TYPES = vocabulary({
  bool: ['是否', 'yes/no'],
  int: ['整数', 'integer'],
  double: ['数值', 'number'],
  string: ['文本', 'text'],
  'list<string>': ['列表', 'list'],
});

function matches({ path, zh, en }: RuleField, typed: string): boolean {
  const text = `${path} ${zh} ${en}`.toLowerCase();
  return typed
    .toLowerCase()
    .split(/\s+/)
    .every((word) => text.includes(word));
}

/** The list is one stop for Tab, and the arrow keys move within it. */
function moveFocus(event: KeyboardEvent): void {
  const { nextElementSibling, previousElementSibling } = event.target as Element;
  const target = { ArrowDown: nextElementSibling, ArrowUp: previousElementSibling }[event.key];
  if (!(target instanceof HTMLElement)) return;
  event.preventDefault();
  target.focus();
}

export function FieldPicker({ flow, onPick }: { flow: Flow; onPick(path: string): void }): VNode {
  const [typed, setTyped] = useState('');
  const lists = useLoad('GET lists/names').data ?? [];
  const list = (all: RuleField[]): VNode => {
    const scene = isOrderFlow(flow) ? 'orders' : flow.id;
    const offered = all.filter(({ only }) => only?.includes(scene) ?? true);
    const fields = [...ownFields(flow, lists), ...offered].filter((field) => matches(field, typed));
    if (fields.length === 0) {
      return <Empty icon="search" title={t('没有匹配的字段', 'No field matches')} />;
    }
    return (
      <div
        class="choices"
        role="toolbar"
        aria-orientation="vertical"
        aria-label={t('可用字段', 'Fields')}
        onKeyDown={moveFocus}
      >
        {fields.map((field, index) => (
          <button
            key={field.path}
            type="button"
            tabIndex={index === 0 ? 0 : -1}
            onClick={() => onPick(field.path)}
          >
            <code>{field.path}</code>
            <span class="muted small">{TYPES.of(field.type)}</span>
            <span class="muted small">{say(field)}</span>
          </button>
        ))}
      </div>
    );
  };
  return (
    <div class="field-picker">
      <input
        type="search"
        aria-label={t('查找字段', 'Find a field')}
        placeholder={t('查找字段，点击即可插入', 'Find a field, then click to insert it')}
        onInput={(event) => setTyped(event.currentTarget.value)}
        onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
      />
      <Loaded from={useLoad('GET fields')}>{list}</Loaded>
    </div>
  );
}
