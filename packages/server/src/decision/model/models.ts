import { setTimeout as sleep } from 'node:timers/promises';
import type { Context } from '../../platform/context/context';
import { loadExamples } from './examples';
import { FEATURES } from './features';
import { learn } from './fit';
import { PRIOR_MODEL, type Model } from './model';

/** Training rests this many times as long as it ran, which bounds its share of the processor. */
const REST_FACTOR = 10;

/** Weights are stored by name, so a later release can add features to a stored model. */
interface StoredModel {
  bias: number;
  weights: Record<string, number>;
}

function serialise({ bias, weights }: Model): string {
  const byName = Object.fromEntries(FEATURES.map(({ name }, index) => [name, weights[index] ?? 0]));
  return JSON.stringify({ bias, weights: byName } satisfies StoredModel);
}

function deserialise(body: string): Model {
  const { bias, weights } = JSON.parse(body) as StoredModel;
  return { bias, weights: FEATURES.map(({ name, prior }) => weights[name] ?? prior) };
}

/** Each project's buyer model, retrained in the background as labels come in. */
export class Models {
  readonly active: (project: string) => Promise<Model>;
  readonly #context: Context;
  readonly #outdated = new Set<string>();
  #training: Promise<void> | undefined;
  #rest = new AbortController();
  #paused = false;

  constructor(context: Context) {
    this.#context = context;
    this.active = context.revision.cached(async (project) => {
      const row = await context.store.lookup
        .selectFrom('models')
        .select('body')
        .where('project', '=', project)
        .executeTakeFirst();
      return row ? deserialise(row.body) : PRIOR_MODEL;
    });
  }

  /** Stops training in the background, for a replay that calls `train` at times of its own. */
  pause(): void {
    this.#paused = true;
  }

  labelsChanged(project: string): void {
    if (this.#paused) return;
    this.#outdated.add(project);
    this.#training ??= this.#trainOutdated();
  }

  /** Cuts the rest short, and resolves once every label so far has been learned from. */
  async settled(): Promise<void> {
    this.#rest.abort();
    await this.#training;
    this.#rest = new AbortController();
  }

  async #trainOutdated(): Promise<void> {
    // A set's iterator also visits what is added while it runs.
    for (const project of this.#outdated) {
      this.#outdated.delete(project);
      const startedAt = performance.now();
      await this.train(project).catch((err: unknown) => {
        this.#context.logger.error({ err, project }, 'could not update the buyer model');
      });
      const rest = (performance.now() - startedAt) * REST_FACTOR;
      await sleep(rest, undefined, { signal: this.#rest.signal, ref: false }).catch(() => {});
    }
    this.#training = undefined;
  }

  async train(project: string): Promise<void> {
    const { store, revision, clock } = this.#context;
    const body = serialise(await learn(await loadExamples(store.reader, project, clock())));
    if (body === serialise(await this.active(project))) return;
    const row = { project, body, trained_at: clock() };
    await revision.change((tx) =>
      tx
        .insertInto('models')
        .values(row)
        .onConflict((conflict) => conflict.column('project').doUpdateSet(row))
        .execute(),
    );
  }
}
