import type { InputSummary } from '@riskgate/shared';
import { MARKED } from '../forms/field';
import { intercept, type Stop } from '../support/listen';

/** The browser's own autofill may have run before this script did. */
function isFilled(field: HTMLInputElement): boolean {
  return (
    /^(text|tel|password|email)/.test(field.type) &&
    field.value !== field.defaultValue &&
    !field.matches(':-webkit-autofill')
  );
}

/** An extension or a user script sets or edits values and calls `click()`, with no real event. */
export function watchScriptedSteps(summary: InputSummary): { check(): void; stop: Stop } {
  let hasRealInput = false;
  let clicks = 0;
  return {
    check() {
      const fields = Array.from(document.querySelectorAll<HTMLInputElement>(`${MARKED} input`));
      summary.scriptedSteps = hasRealInput ? 0 : fields.filter(isFilled).length + clicks;
    },
    stop: intercept(
      {
        beforeinput: ({ isTrusted }) => (hasRealInput ||= isTrusted),
        // Autofill has no `beforeinput`. Nor has `execCommand`, though its `input` is trusted.
        input(event) {
          hasRealInput ||= event.isTrusted && (event as InputEvent).inputType !== 'insertText';
        },
        click({ isTrusted, target }) {
          if (!isTrusted && (target as Element).closest('button,[type=submit]')) clicks = 1;
        },
      },
      window,
      () => true,
    ),
  };
}
