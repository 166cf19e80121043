import type { ComponentChildren, VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { Failure } from '../api/client';
import { errorMessage } from '../i18n/errors';
import { Notice } from './layout';

export type Values = Record<string, string>;

export interface FormProps {
  /** The submit button's text. Without it there is none. */
  submit?: string;
  look?: 'primary' | 'approve' | 'danger';
  /** `form` also has the names that occur more than once. */
  onSubmit(values: Values, form: FormData): unknown;
  onInput?(values: Values): void;
  /** Buttons that stand before the submit button. */
  buttons?: ComponentChildren;
  children?: ComponentChildren;
}

const valuesOf = (form: HTMLFormElement): Values =>
  Object.fromEntries(new FormData(form)) as Values;

function focusCause(form: HTMLFormElement, error: Error): void {
  const name = error instanceof Failure && error.body.field?.split('.')[0];
  const control = name && form.elements.namedItem(name);
  if (control instanceof HTMLElement) control.focus();
}

/** Submits once at a time. After a failure it says why, and keeps all that was typed. */
export function Form({
  submit,
  look = 'primary',
  onSubmit,
  onInput,
  buttons,
  children,
}: FormProps): VNode {
  const [error, setError] = useState<Error>();
  const [busy, setBusy] = useState(false);
  const isSending = useRef(false);

  async function send(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (isSending.current || !submit) return;
    const form = event.currentTarget as HTMLFormElement;
    isSending.current = true;
    setBusy(true);
    setError(undefined);
    try {
      await onSubmit(valuesOf(form), new FormData(form));
    } catch (thrown) {
      setError(thrown as Error);
      focusCause(form, thrown as Error);
    }
    isSending.current = false;
    setBusy(false);
  }

  return (
    <form
      class="form"
      onSubmit={send}
      onInput={(event) => onInput?.(valuesOf(event.currentTarget))}
    >
      <div class="fields">{children}</div>
      {error && <Notice tone="reject">{errorMessage(error)}</Notice>}
      <footer>
        {buttons}
        {submit && (
          <button class={`button ${look}`} aria-disabled={busy}>
            {submit}
          </button>
        )}
      </footer>
    </form>
  );
}
