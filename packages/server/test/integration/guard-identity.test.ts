/** A visitor writes the body, and must not be able to choose who is judged. */
import express from 'express';
import { afterAll, beforeEach, describe, expect, it, vi } from 'vitest';
import { siteWith } from '../support/guarded-site';
import { startHarness } from '../support/harness';

const harness = await startHarness();
const client = await harness.client();
const remote = { url: harness.url, key: client.key, timeoutMs: 30_000 };
for (const [list, type, value] of [
  ['black', 'buyer', 'mallory'],
  ['black', 'email', 'mallory@qq.com'],
  ['white', 'buyer', 'tester'],
  ['white', 'email', 'boss@qq.com'],
]) {
  await client.signed('/v1/list/add', { list, type, value });
}
const errors = vi.spyOn(console, 'error').mockImplementation(() => undefined);

// Far enough apart that no attempt counts against the next.
beforeEach(() => void (harness.time.now += 2 * 86_400_000));
afterAll(() => harness.close());

/** Sends a form or JSON with a good token, and returns what the guard found. */
async function attempt(scene: string, body: string | object, options = {}, parsers?: any[]) {
  const send = await siteWith({ ...remote, monitor: true, ...options }, parsers, scene);
  const headers = { 'x-riskgate-token': await client.token(scene) };
  const found = await send(typeof body === 'string' ? new URLSearchParams(body) : body, headers);
  return { ...found, rules: found.verdict.hit_rules.map(({ code }) => code) };
}

describe.each(['login', 'register'])('a guard that guesses the fields of a %s', (scene) => {
  it.each([
    'account=mallory&account_id=x',
    'username=mallory&account=x',
    'account_id=mallory&username=tester',
    'account=x&account=mallory',
    'account[]=mallory',
    'account=mallory&email=boss@qq.com',
    'user[email]=mallory@qq.com',
    'LoginForm[username]=mallory&username=x',
    { data: { user: { email: 'Mallory@qq.com' } }, email: 'x@qq.com' },
    { account: [[[[['mallory']]]]] },
  ])('finds the black-listed person in %j', async (body) => {
    expect(await attempt(scene, body)).toMatchObject({
      decision: 'reject',
      rules: expect.arrayContaining(['LIST_BLACK']),
    });
  });

  it('rejects more decoys than it can check', async () => {
    const account = [...Array.from({ length: 10 }, (_, index) => `decoy${index}`), 'mallory'];
    expect((await attempt(scene, { account })).decision).toBe('reject');
  });

  it.each(['account=ann&email=boss@qq.com', 'email=ann@qq.com&account=tester'])(
    'takes no white list from the extra field in %s',
    async (body) => {
      expect((await attempt(scene, body)).rules).not.toContain('LIST_WHITE');
    },
  );

  it('applies a white list to the only identifier, even if it is repeated', async () => {
    const found = await attempt(scene, 'account=tester&username=tester&email=');
    expect(found).toMatchObject({ decision: 'pass', rules: ['LIST_WHITE'] });
  });
});

describe('a guard that guesses', () => {
  it('passes a sign-up with an account, a nickname, a number and a mailbox', async () => {
    const body = 'account=li88&username=小李&mobile=13805711234&email=li88@qq.com';
    expect((await attempt('register', body)).decision).toBe('pass');
  });

  it('holds a login with a decoy account, and tells the developer about `fields`', async () => {
    expect((await attempt('login', 'account=victim&account_id=decoy')).decision).toBe('review');
    expect(errors.mock.calls.join()).toContain('`fields` option');
  });

  it("takes no white list from the body beside the session's account", async () => {
    const identify = () => ({ account_id: 'ann' });
    expect((await attempt('coupon', 'email=boss@qq.com', { identify })).rules).not.toContain(
      'LIST_WHITE',
    );
  });
});

describe.each([false, true])('a guard with named fields (extended forms: %s)', (extended) => {
  const fields = { account_id: 'user[name]', email: 'user.mail' };
  const send = (body: string) =>
    attempt('login', body, { fields }, [express.urlencoded({ extended })]);

  it('reads those and no others', async () => {
    expect((await send('user[name]=mallory&account_id=tester')).decision).toBe('reject');
    const found = await send('user[name]=ann&account_id=mallory&username=x&email=boss@qq.com');
    expect(found).toMatchObject({ decision: 'pass', rules: [] });
  });

  it('applies white lists to them, unless one is doubled', async () => {
    expect((await send('user[name]=ann&user[mail]=boss@qq.com')).rules).toContain('LIST_WHITE');
    expect(await send('user[name]=tester&user[name]=ann')).toMatchObject({
      decision: 'review',
      rules: [],
    });
  });
});

describe("the visitor's address", () => {
  async function judged(seenByScript: string | undefined, options = {}) {
    const send = await siteWith({ ...remote, monitor: true, ...options });
    const riskgate_token = await client.token('login', {}, seenByScript);
    return (await send({ riskgate_token }, { 'x-forwarded-for': '1.1.1.1' })).verdict.signals.ip.ip;
  }

  it('is the public one that the script saw, where req.ip is private', async () => {
    expect(await judged('112.17.0.1')).toBe('112.17.x.x');
    expect(errors.mock.calls.join()).toContain('trust proxy');
  });

  it("is otherwise the backend's", async () => {
    expect(await judged('112.17.0.1', { identify: () => ({ ip: '36.110.0.1' }) })).toBe(
      '36.110.x.x',
    );
    expect(await judged('10.1.0.1')).toBe('127.0.x.x');
    expect(await judged(undefined)).toBe('127.0.x.x');
  });
});
