import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { useLoad } from '../api/use-load';
import { count } from '../i18n/format';
import { createStore } from '../support/store';
import { SECOND } from '../support/time';
import { useInterval } from '../support/use-interval';

export const QUEUE_REFRESH = 10 * SECOND;

const changes = createStore(0);

/** Reloads the menu's count at once. */
export const queueChanged = (): void => changes.set(changes.get() + 1);

export function QueueCount(): VNode | null {
  const { data, reload } = useLoad('GET reviews/count');
  const seen = changes.use();
  useInterval(reload, QUEUE_REFRESH);
  useEffect(() => {
    if (data !== undefined) reload();
  }, [seen]);
  return data ? <span class="count">{count(data)}</span> : null;
}
