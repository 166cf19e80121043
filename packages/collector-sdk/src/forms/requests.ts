/**
 * A page may read a form at any moment and post it itself, as htmx and jQuery's `serialize()` do.
 * Such a request carries the field's placeholder. It is delayed until a token can take its place.
 */
import { TOKEN_FIELD } from '@riskgate/shared';
import { attempt } from '../support/tasks';
import { wrap } from '../support/wrap';
import { clearTokensIn, findPlaceholder } from './field';

export type TokenSource = (scene: string) => Promise<string>;

/** Returns the body with a token in it, or undefined if it needs none. */
function withToken(
  body: unknown,
  token: TokenSource,
  canWait = true,
): Promise<BodyInit> | undefined {
  const fields = body as FormData | undefined;
  const text = typeof body === 'string' ? body : String(fields?.get?.(TOKEN_FIELD));
  clearTokensIn(text);
  const placeholder = findPlaceholder(text);
  if (!placeholder || !canWait) return undefined;
  if (text === body) {
    return token(placeholder.scene).then((value) => text.replace(placeholder.text, value));
  }

  // A copy, as the page may change its FormData or URLSearchParams, or send it again.
  const copy = new (fields?.constructor as typeof FormData)();
  fields?.forEach((value, name) => copy.append(name, value));
  return token(placeholder.scene).then((value) => {
    copy.set(TOKEN_FIELD, value);
    return copy;
  });
}

export function fillRequests(token: TokenSource): void {
  wrap(window, 'fetch', (_, args: [unknown, RequestInit?], send) => {
    const init = args[1];
    const filled = attempt(() => withToken(init?.body, token));
    if (!filled) return send();
    return filled.then((body) => {
      args[1] = Object.assign({}, init, { body });
      return send();
    });
  });

  const requests = XMLHttpRequest.prototype;
  /** The arguments with which each request was last opened, until it is aborted. */
  const openings = new WeakMap<XMLHttpRequest, unknown[]>();
  wrap(requests, 'open', (request, args, open) => {
    openings.set(request, args);
    return open();
  });
  wrap(requests, 'abort', (request, _, abort) => {
    openings.delete(request);
    return abort();
  });
  wrap(requests, 'send', (request, args, send) => {
    const opening = openings.get(request);
    // A synchronous request cannot wait. The server takes its placeholder for a missing token.
    const filled = attempt(() => withToken(args[0], token, opening?.[2] !== false));
    if (!filled) return send();
    return void filled.then((body) => {
      args[0] = body;
      if (openings.get(request) === opening) attempt(send);
    });
  });
}
