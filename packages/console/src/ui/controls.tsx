import type { ComponentChildren, VNode } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import { t } from '../i18n/language';
import { useHotkeys } from '../support/use-hotkeys';
import { Icon } from './icon';

export type Choices = (readonly [value: string, name: string])[];

export function Options({ of, chosen }: { of: Choices; chosen?: string | null }): VNode {
  return (
    <>
      {of.map(([value, name]) => (
        // The attribute, not the property, which would undo the user's choice at each render.
        <option
          key={value}
          value={value}
          ref={(option) => void (option && (option.defaultSelected = value === chosen))}
        >
          {name}
        </option>
      ))}
    </>
  );
}

interface ChoiceProps {
  name: string;
  choices: Choices;
  value: string | undefined;
  onChange(value: string): void;
}

/** A drop-down whose first choice, `all`, filters nothing. */
export function Filter({
  name,
  all,
  choices,
  value = '',
  onChange,
}: ChoiceProps & { all: string }): VNode {
  return (
    <select
      class={value && 'set'}
      aria-label={name}
      value={value}
      onChange={(event) => onChange(event.currentTarget.value)}
    >
      <Options of={[['', all], ...choices]} />
    </select>
  );
}

/** Radio buttons that look like tabs, so the arrow keys work as they should. */
export function Segments({ name, choices, value, onChange }: ChoiceProps): VNode {
  const group = useId();
  return (
    <div class="segments" role="radiogroup" aria-label={name}>
      {choices.map(([choice, title]) => (
        <label key={choice}>
          <input
            type="radio"
            name={group}
            checked={choice === value}
            onChange={() => onChange(choice)}
          />
          <span>{title}</span>
        </label>
      ))}
    </div>
  );
}

interface SearchProps {
  placeholder: string;
  value: string | undefined;
  onSearch(text: string): void;
}

/** Searches on Enter and when it is cleared. `/` comes here from anywhere. */
export function SearchBox({ placeholder, value = '', onSearch }: SearchProps): VNode {
  const input = useRef<HTMLInputElement>(null);
  useHotkeys({ '/': () => input.current?.select() });
  useLayoutEffect(() => {
    if (input.current) input.current.value = value;
  }, [value]);

  function submit(event: Event): void {
    event.preventDefault();
    onSearch(input.current?.value.trim() ?? '');
    // The single-key shortcuts are off while a text box has the focus.
    input.current?.closest('main')?.focus({ preventScroll: true });
  }
  return (
    <form class="search" role="search" onSubmit={submit}>
      <Icon name="search" />
      <input
        ref={input}
        type="search"
        aria-label={t('搜索', 'Search')}
        placeholder={placeholder}
        maxLength={500}
        onInput={(event) => event.currentTarget.value === '' && onSearch('')}
      />
      <kbd aria-hidden="true">/</kbd>
    </form>
  );
}

interface FieldProps {
  label: string;
  hint?: ComponentChildren;
  error?: ComponentChildren;
  children: ComponentChildren;
}

export function Field({ label, hint, error, children }: FieldProps): VNode {
  return (
    <div class={`field ${error ? 'invalid' : ''}`}>
      <label>
        <span>{label}</span>
        {children}
      </label>
      {error && (
        <div class="problem small" role="alert">
          {error}
        </div>
      )}
      {hint && !error && <div class="muted small">{hint}</div>}
    </div>
  );
}

interface CheckProps {
  type?: 'checkbox' | 'radio';
  name: string;
  value?: string;
  initially?: boolean;
  children: ComponentChildren;
}

export function Check({
  type = 'checkbox',
  name,
  value = 'on',
  initially,
  children,
}: CheckProps): VNode {
  return (
    <label class="check">
      <input type={type} name={name} value={value} defaultChecked={initially} />
      <span>{children}</span>
    </label>
  );
}
