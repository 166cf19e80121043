import { expect, it } from 'vitest';
import { rotateSigningKeys } from '../../src/admin/users/rotate-keys';
import { Secrets } from '../../src/lib/secrets';
import { ACTIVATION_DELAY, GRACE_PERIOD } from '../../src/platform/config/key-rotation';
import { signedIn } from '../console/support';
import { runCommand } from '../support/command';
import { clientFor, type Harness } from '../support/harness';
import {
  describeOnBothStores,
  folderForTest,
  harnessForTest,
  newStore,
  SECRET,
} from '../support/stores';
import { answerTo, SHOP, visitorOf } from '../support/visitor';

/** What someone who has only the secret can make. */
const leaked = new Secrets(SECRET);
const signatureOf = ({ context }: Harness) => context.secrets.rotating.sign('test', 'text');
const accepts = ({ context }: Harness, signature: string) =>
  context.secrets.rotating.verify('test', 'text', signature);

describeOnBothStores('rotating the signing keys', (dialect) => {
  it('shuts a leaked secret out, and wrongs no visitor on any instance', async () => {
    const settings = { ...(await newStore(dialect)), dataDir: folderForTest(), secret: SECRET };
    const one = await harnessForTest(settings);
    const two = await harnessForTest(settings, { clock: () => one.time.now });
    const client = await one.client({ origins: [SHOP] });
    const onTwo = clientFor(two.url, client, () => one.time.now);
    const statusOnTwo = async (token: string) =>
      (await onTwo.post('/v1/verdict', { scene: 'login', token })).data.token_status;
    const visitor = visitorOf(one, client);
    const before = await visitor.signIn();
    const [oldToken, oldChallenge] = [await client.token('login'), await visitor.challenge()];
    const forged = leaked.sign('test', 'text');
    await client.signed('/v1/list/add', { list: 'black', type: 'buyer', value: 'mallory' });

    await rotateSigningKeys(one.context);
    one.time.now += ACTIVATION_DELAY;
    for (const instance of [one, two]) {
      await expect.poll(() => signatureOf(instance)).not.toBe(forged);
    }
    const newToken = await client.token('login');
    expect(() => leaked.unseal(newToken)).toThrow();
    expect([await statusOnTwo(oldToken), await statusOnTwo(newToken)]).toEqual(['valid', 'valid']);
    expect((await visitor.send(answerTo(oldChallenge))).token_status).toBe('valid');

    one.time.now += GRACE_PERIOD;
    for (const instance of [one, two]) {
      await expect.poll(() => accepts(instance, forged)).toBe(false);
    }
    expect(await statusOnTwo(oldToken)).toBe('invalid');
    const after = await visitor.signIn({ identifiers: [before.identifier] });
    expect(after).toMatchObject({ token_status: 'valid', device: { id: before.device.id } });
    expect((await onTwo.order({ buyer_id: 'mallory' })).data.decision).toBe('REJECT');
  });
});

it('signs every user out from the command line, and holds after a restart', async () => {
  const settings = { dataDir: folderForTest(), secret: SECRET };
  const running = await harnessForTest(settings, { clock: Date.now });
  const admin = await signedIn(running, 'admin');
  const env = { RISKGATE_SECRET: SECRET };
  expect((await runCommand(settings.dataDir, ['secret', 'rotate'], '', env)).code).toBe(0);
  expect((await admin('GET session')).status).toBe(401);

  const later = await harnessForTest(settings, { clock: () => Date.now() + 2 * GRACE_PERIOD });
  expect(accepts(later, leaked.sign('test', 'text'))).toBe(false);
  const audit = await (await signedIn(later, 'admin'))('GET audit?area=key');
  expect(audit.data.items).toMatchObject([{ action: 'key.rotate' }]);

  const mistyped = await runCommand(folderForTest(), ['secret', 'rotate']);
  expect(mistyped).toMatchObject({ code: 1, stderr: expect.stringContaining('no riskgate store') });
});
