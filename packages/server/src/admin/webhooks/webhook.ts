/** Each project's webhook address and signing secret. */
import { randomBytes } from 'node:crypto';
import type { Context } from '../../platform/context/context';
import type { WebhookRow } from '../../platform/store/console-tables';
import type { Database } from '../../platform/store/store';
import { RiskgateError } from '../../lib/errors';
import { object, parseInput, requiredText } from '../../lib/schema';
import { cleanTypedText } from '../../lib/typed-text';

const webhookSchema = object({
  url: requiredText(2000)
    .transform(cleanTypedText)
    .refine((url) => /^https?:\/\//i.test(url) && URL.canParse(url), {
      error: 'must start with https:// or http://',
      abort: true,
      params: { code: 'webhook.bad_url' },
    })
    .transform((url) => new URL(url))
    .refine(({ username, password }) => username + password === '', {
      error: 'must not hold a name or password: check the signature instead',
      params: { code: 'webhook.url_has_password' },
    }),
});

const newSecret = (): string => `wh_${randomBytes(24).toString('hex')}`;

export function findWebhook(db: Database, project: string): Promise<WebhookRow | undefined> {
  return db.selectFrom('webhooks').selectAll().where('project', '=', project).executeTakeFirst();
}

export function noWebhook(): RiskgateError {
  return new RiskgateError('not_found', 'This project has no webhook');
}

/** A new webhook gets a secret, which is shown once. A change of address keeps the secret. */
export async function setWebhook(
  { store, secrets }: Context,
  project: string,
  input: unknown,
): Promise<{ url: string; secret: string | null }> {
  const url = parseInput(webhookSchema, input).url.href;
  const secret = newSecret();
  const sealed = secrets.seal(secret);
  const saved = await store.db
    .insertInto('webhooks')
    .values({ project, url, secret_sealed: sealed })
    .onConflict((conflict) => conflict.column('project').doUpdateSet({ url }))
    .returning('secret_sealed')
    .executeTakeFirstOrThrow();
  return { url, secret: saved.secret_sealed === sealed ? secret : null };
}

export async function rotateSecret({ store, secrets }: Context, project: string): Promise<string> {
  const secret = newSecret();
  const { numUpdatedRows } = await store.db
    .updateTable('webhooks')
    .set({ secret_sealed: secrets.seal(secret) })
    .where('project', '=', project)
    .executeTakeFirstOrThrow();
  if (numUpdatedRows === 0n) throw noWebhook();
  return secret;
}

export async function removeWebhook({ store }: Context, project: string): Promise<void> {
  const { numDeletedRows } = await store.db
    .deleteFrom('webhooks')
    .where('project', '=', project)
    .executeTakeFirstOrThrow();
  if (numDeletedRows === 0n) throw noWebhook();
}
