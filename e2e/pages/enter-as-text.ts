/** Enter moves from the account to the password, and from there submits. */
import { runAsText } from './as-text';

runAsText(`addEventListener('keydown', (event) => {
  if (event.key !== 'Enter') return;
  event.preventDefault();
  const form = document.forms[0];
  if (event.target === form.account) form.password.focus();
  else form.requestSubmit();
})`);
