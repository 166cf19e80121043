import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { call } from '../api/client';
import { t } from '../i18n/language';
import { useHotkeys } from '../support/use-hotkeys';
import { Icon } from '../ui/icon';
import { toastFailure } from '../ui/toast';
import { go, linkTo } from './location';

/** Opens the event that a visitor's reference names. Anything else is searched for among the events. */
export function LookUp(): VNode {
  const input = useRef<HTMLInputElement>(null);
  useHotkeys({ g: () => input.current?.select() });

  async function find(box: HTMLInputElement): Promise<void> {
    const q = box.value.trim();
    if (!q) return;
    const event = await call('POST events/reference', { q });
    box.value = '';
    box.blur();
    go(event ? linkTo(`events/${event.id}`, { project: event.project }) : linkTo('events', { q }));
  }
  function submit(event: Event): void {
    event.preventDefault();
    if (input.current) find(input.current).catch(toastFailure);
  }
  return (
    <form class="search look-up" onSubmit={submit}>
      <Icon name="search" />
      <input
        ref={input}
        type="text"
        aria-label={t('按编号查找', 'Find a reference')}
        placeholder={t('按编号查找', 'Find a reference')}
        maxLength={500}
        autocomplete="off"
        spellcheck={false}
      />
      <kbd aria-hidden="true">G</kbd>
    </form>
  );
}
