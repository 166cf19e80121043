import { addHiddenField } from './field';

export type Submitter = HTMLButtonElement | HTMLInputElement;

const SUBMITTER_ATTRIBUTES = /^(name|value|form(action|enctype|method|novalidate|target))$/;

/** Clicks a hidden copy of the button, so that the real one's click handlers do not run twice. */
function submitByCopy(form: HTMLFormElement, submitter?: Submitter): void {
  const copy = document.createElement('button');
  for (const { name, value } of Array.from(submitter?.attributes || [])) {
    if (SUBMITTER_ATTRIBUTES.test(name)) copy.setAttribute(name, value);
  }
  copy.style.display = 'none';
  copy.onclick = (event) => event.stopPropagation();
  form.appendChild(copy).click();
  copy.remove();
}

/** Submits with validation and a submit event. A field's name may hide the form's own methods. */
export function resubmit(form: HTMLFormElement, submitter?: Submitter): void {
  // Chromium before 76 and Safari before 16 lack it.
  const { requestSubmit } = HTMLFormElement.prototype as Partial<HTMLFormElement>;
  if (requestSubmit && (!submitter || submitter.form === form)) requestSubmit.call(form, submitter);
  else submitByCopy(form, submitter);
}

/** Submits with no event, but with the button's value and its `formaction` and the like. */
export function submitSilently(form: HTMLFormElement, submitter?: Submitter): void {
  const undo: (() => void)[] = [];
  if (submitter?.name) {
    const field = addHiddenField(form, submitter.name);
    field.value = submitter.value;
    undo.push(() => field.remove());
  }
  for (const name of ['action', 'enctype', 'method', 'target']) {
    const override = submitter?.getAttribute(`form${name}`);
    if (!override) continue;
    const own = form.getAttribute(name);
    form.setAttribute(name, override);
    undo.push(() => (own === null ? form.removeAttribute(name) : form.setAttribute(name, own)));
  }
  HTMLFormElement.prototype.submit.call(form);
  undo.forEach((step) => step());
}
