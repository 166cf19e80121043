import type { VNode } from 'preact';
import { errorMessage } from '../i18n/errors';
import { createStore } from '../support/store';
import { SECOND } from '../support/time';
import { Icon } from './icon';

const SHOWN_FOR = 5 * SECOND;

const current = createStore<{ text: string; failed: boolean } | undefined>(undefined);

export function toast(text: string, failed = false): void {
  const shown = { text, failed };
  current.set(shown);
  setTimeout(() => current.get() === shown && current.set(undefined), SHOWN_FOR);
}

export const toastFailure = (error: Error): void => toast(errorMessage(error), true);

export function Toasts(): VNode {
  const shown = current.use();
  return (
    <div class="toasts" role="status">
      {shown && (
        <p class={shown.failed ? 'failed' : ''}>
          <Icon name={shown.failed ? 'warning' : 'check'} />
          {shown.text}
        </p>
      )}
    </div>
  );
}
