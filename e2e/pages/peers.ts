/** Runs BotD and fpscanner when the form is submitted, the same moment at which riskgate looks. */
import { load } from '@fingerprintjs/botd';
import FingerprintScanner from 'fpscanner';

/** fpscanner waits for ever where an image never loads. */
const DEADLINE_MS = 20_000;

async function askBotd(): Promise<boolean> {
  return (await load({ monitoring: false })).detect().bot;
}

async function askFpscanner(): Promise<boolean> {
  const result = await new FingerprintScanner().collectFingerprint({ encrypt: false });
  return (result as { fastBotDetection: boolean }).fastBotDetection;
}

function answerOf(ask: () => Promise<boolean>): Promise<string> {
  const answer = ask().then(
    (isBot) => (isBot ? 'bot' : 'pass'),
    () => 'error',
  );
  const silence = new Promise<string>((resolve) => setTimeout(resolve, DEADLINE_MS, 'no answer'));
  return Promise.race([answer, silence]);
}

document.addEventListener('submit', async (event) => {
  event.preventDefault();
  const form = event.target as HTMLFormElement;
  for (const [name, ask] of Object.entries({ botd: askBotd, fpscanner: askFpscanner })) {
    const value = await answerOf(ask);
    form.append(Object.assign(document.createElement('input'), { type: 'hidden', name, value }));
  }
  // Otherwise riskgate would fetch a second token, later than the peers looked.
  form.removeAttribute('data-riskgate');
  form.submit();
});
