/** Runs code as jQuery's `html()` and micro-frontend loaders do, so that it has no address. */
export function runAsText(text: string): void {
  document.head.appendChild(Object.assign(document.createElement('script'), { text })).remove();
}
