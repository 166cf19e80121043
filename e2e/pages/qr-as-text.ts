/** Submits the form by itself once a QR code has been scanned. */
import { runAsText } from './as-text';

addEventListener('load', () =>
  runAsText(`(async () => {
    await new Promise((scanned) => setTimeout(scanned, 1000));
    document.forms[0].account.value = 'scanned';
    document.forms[0].requestSubmit();
  })()`),
);
