/**
 * The hidden field of a marked form. It holds a token only from a submission until that token
 * leaves the page. At other times it holds a placeholder, so a spent token is never sent again.
 */
import { PENDING_TOKEN, TOKEN_FIELD } from '@riskgate/shared';

export const MARKED = '[data-riskgate]';
/** A little less than a token's life. */
const UNSENT_TOKEN_MS = 240_000;

/** A placeholder names its scene by its place in this list, which no encoding alters. */
const scenes: string[] = [];
const unsent = new Map<Element, string>();

export function sceneOf(form: Element): string {
  return (form.getAttribute('data-riskgate') || '').trim();
}

export function addHiddenField(form: Element, name: string): HTMLInputElement {
  const field = document.createElement('input');
  return form.appendChild(Object.assign(field, { type: 'hidden', hidden: true, name }));
}

function write(form: Element, value: string): void {
  const field = form.querySelector<HTMLInputElement>(`input[name=${TOKEN_FIELD}]`);
  (field || addHiddenField(form, TOKEN_FIELD)).value = value;
}

/** Also overwrites a token that the server echoed, or that the browser restored. */
export function refreshField(form: Element): void {
  const scene = sceneOf(form);
  if (scenes.indexOf(scene) < 0) scenes.push(scene);
  write(form, unsent.get(form) || PENDING_TOKEN + scenes.indexOf(scene));
}

export function clearToken(form: Element): void {
  unsent.delete(form);
  refreshField(form);
}

/** Clears every token that appears in a request's body. */
export function clearTokensIn(body: string): void {
  unsent.forEach((token, form) => body.indexOf(token) >= 0 && clearToken(form));
}

export function setToken(form: Element, token: string): void {
  write(form, token);
  if (!token) return;
  unsent.set(form, token);
  setTimeout(() => clearTokensIn(token), UNSENT_TOKEN_MS);
}

export function findPlaceholder(body: string): { text: string; scene: string } | undefined {
  const [text = '', index] = new RegExp(`${PENDING_TOKEN}(\\d+)`).exec(body) || [];
  const scene = scenes[Number(index)];
  return scene === undefined ? undefined : { text, scene };
}
