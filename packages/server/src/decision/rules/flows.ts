import { SCENES } from '@riskgate/shared';
import { ensureProject } from '../../platform/keys/projects';
import type { Context } from '../../platform/context/context';
import type { Database } from '../../platform/store/store';
import type { FlowRow } from '../../platform/store/tables';
import { invalidInput, RiskgateError } from '../../lib/errors';
import { refuseRespelling } from '../../lib/new-name';
import { cleanText } from '../../lib/schema';
import { requireVersion } from '../../lib/versions';
import type { CountersByType } from '../history/built-in-counters';
import { projectEntity } from '../history/entities';
import { summarise } from '../history/stored-summaries';
import { compileFlow, withBuiltInCounters, type CompiledFlow } from './compile';
import { ORDER_FLOW } from './defaults/order-flow';
import { sceneFlow } from './defaults/scene-flows';
import { isSceneFlow, parseFlow, type Flow } from './flow';
import { baselineOf, closestBaseline, followDefaults, type Baseline } from './follow-defaults';
import { ownCountersOf } from './own-counters';

const BUILT_IN = new Map([ORDER_FLOW, ...SCENES.map(sceneFlow)].map((flow) => [flow.id, flow]));
const compiledBuiltIns = new Map<string, CompiledFlow>();

/** The body of the version that deletes a flow. The earlier ones stay, to explain their events. */
const DELETED = '';

export interface FlowVersion {
  /** Zero is the built-in flow. */
  version: number;
  flow: Flow;
  author: string;
  note: string;
  created_at: number | null;
}

export interface Publication {
  author: string;
  note?: string;
  /** The version that the change started from. If another came since, it is a conflict. */
  basedOn?: number;
}

type Write = (tx: Database) => Promise<void>;

function unknownFlow(id: string): RiskgateError {
  return new RiskgateError('unknown_flow', `There is no flow "${id}"`, { field: 'flow_id' });
}

/** A project's own scenes and order flows have none. */
export function defaultsFor(flow: Flow): Flow | undefined {
  const builtIn = BUILT_IN.get(flow.id);
  return builtIn && isSceneFlow(builtIn) === isSceneFlow(flow) ? builtIn : undefined;
}

/** A file may have been exported by an earlier release, whose defaults it must not bring back. */
export function withCurrentDefaults(flow: Flow): Flow {
  const defaults = defaultsFor(flow);
  return defaults ? followDefaults(flow, closestBaseline(flow, defaults), defaults) : flow;
}

function bodyOf(flow: Flow): string {
  const defaults = defaultsFor(flow);
  return JSON.stringify({ ...flow, baseline: defaults && baselineOf(defaults) });
}

function flowIn(body: string): Flow {
  const { baseline, ...flow } = JSON.parse(body) as Flow & { baseline?: Baseline };
  const defaults = defaultsFor(flow);
  return defaults ? followDefaults(flow, baseline ?? closestBaseline(flow), defaults) : flow;
}

function toVersion({ version, body, author, note, created_at }: FlowRow): FlowVersion {
  return { version, flow: flowIn(body), author, note, created_at };
}

function builtInVersion(flow: Flow): FlowVersion {
  return { version: 0, flow, author: 'riskgate', note: '', created_at: null };
}

function compiledBuiltIn(id: string): CompiledFlow | undefined {
  const flow = BUILT_IN.get(id);
  if (flow && !compiledBuiltIns.has(id)) compiledBuiltIns.set(id, compileFlow(flow));
  return compiledBuiltIns.get(id);
}

function latestRows(db: Database, project: string): Promise<FlowRow[]> {
  return db
    .selectFrom('flows')
    .selectAll()
    .where('project', '=', project)
    .where('version', '=', (outer) =>
      outer
        .selectFrom('flows as other')
        .select((inner) => inner.fn.max('other.version').as('latest'))
        .whereRef('other.project', '=', 'flows.project')
        .whereRef('other.id', '=', 'flows.id'),
    )
    .orderBy('id')
    .execute();
}

const toVersions = (rows: FlowRow[]): FlowVersion[] =>
  rows.filter(({ body }) => body !== DELETED).map(toVersion);

/** What all of a project's flows count. */
export interface ProjectCounters {
  /** With the built-in ones. Summaries must hold all of these. */
  byType: CountersByType;
  /** The attributes for whose values a counter is kept. */
  attributes: string[];
}

interface Published {
  flows: Map<string, CompiledFlow>;
  counters: ProjectCounters;
}

/** Each project's flows. Versions are only ever added, and the highest is in force. */
export class Flows {
  readonly #context: Context;
  readonly #published: (project: string) => Promise<Published>;

  constructor(context: Context) {
    this.#context = context;
    this.#published = context.revision.cached(async (project) => {
      const versions = toVersions(await latestRows(context.store.lookup, project));
      const compiled = versions.map(({ flow, version }) => compileFlow(flow, version));
      const own = compiled.flatMap(({ ownCounters }) => ownCounters);
      const attributes = [...new Set(own.flatMap(({ attribute }) => attribute ?? []))];
      return {
        flows: new Map(compiled.map((one) => [one.flow.id, one])),
        counters: { byType: withBuiltInCounters(own), attributes },
      };
    });
  }

  async active(project: string, id: string): Promise<CompiledFlow> {
    const flow = (await this.#published(project)).flows.get(id) ?? compiledBuiltIn(id);
    if (!flow) throw unknownFlow(id);
    return flow;
  }

  async forOrders(project: string, id: string): Promise<CompiledFlow> {
    const flow = await this.active(project, id);
    if (isSceneFlow(flow.flow)) throw unknownFlow(id);
    return flow;
  }

  /** Throws `invalid_input` for a scene that the project does not have. */
  async forScene(project: string, scene: string): Promise<CompiledFlow> {
    const flow = await this.#sceneFlow(project, scene);
    if (flow) return flow;
    const own = (await this.list(project)).map((version) => version.flow).filter(isSceneFlow);
    const values = [...new Set([...SCENES, ...own.map(({ id }) => id)])].join(', ');
    throw invalidInput(`scene must be one of ${values}`, 'scene', {
      code: 'input.not_one_of',
      params: { values },
    });
  }

  /** Whether the script and the verdict take this scene. */
  async hasScene(project: string, scene: string): Promise<boolean> {
    return (await this.#sceneFlow(project, scene)) !== undefined;
  }

  /** Whether no scene's flow enforces, for a call that does not say which scene it is. */
  async monitorsEveryScene(project: string): Promise<boolean> {
    const { flows } = await this.#published(project);
    const scenes = [...flows.values()].map(({ flow }) => flow).filter(isSceneFlow);
    return SCENES.every((id) => flows.has(id)) && scenes.every(({ mode }) => mode === 'monitor');
  }

  async counters(project: string): Promise<ProjectCounters> {
    return (await this.#published(project)).counters;
  }

  async #sceneFlow(project: string, scene: string): Promise<CompiledFlow | undefined> {
    const published = (await this.#published(project)).flows.get(scene);
    if (published && isSceneFlow(published.flow)) return published;
    const builtIn = compiledBuiltIn(scene);
    return builtIn && isSceneFlow(builtIn.flow) ? builtIn : undefined;
  }

  /** The version in force of every flow. */
  async list(project: string): Promise<FlowVersion[]> {
    const builtIn = [...BUILT_IN.values()].map(builtInVersion);
    const all = [...builtIn, ...toVersions(await latestRows(this.#context.store.lookup, project))];
    return [...new Map(all.map((version) => [version.flow.id, version])).values()];
  }

  /** Newest first. */
  async versions(project: string, id: string): Promise<FlowVersion[]> {
    const rows = await this.#context.store.reader
      .selectFrom('flows')
      .selectAll()
      .where('project', '=', project)
      .where('id', '=', id)
      .orderBy('version', 'desc')
      .execute();
    const builtIn = BUILT_IN.get(id);
    const versions = [...toVersions(rows), ...(builtIn ? [builtInVersion(builtIn)] : [])];
    if (versions.length === 0) throw unknownFlow(id);
    return versions;
  }

  async publish(project: string, input: unknown, publication: Publication): Promise<FlowVersion> {
    const flow = parseFlow(input);
    const saveCounts = await this.#countAhead(project, flow);
    return toVersion(await this.#append(project, flow.id, bodyOf(flow), publication, saveCounts));
  }

  /** Every decision reads a new counter of the whole project, so it is counted before it is in force. */
  async #countAhead(project: string, flow: Flow): Promise<Write | undefined> {
    const kept = (await this.counters(project)).byType.project ?? [];
    const added = ownCountersOf(flow)
      .filter(
        ({ type, counter }) => type === 'project' && !kept.some(({ key }) => key === counter.key),
      )
      .map(({ counter }) => counter);
    if (added.length === 0) return undefined;
    const entity = projectEntity(this.#context.secrets, project);
    return summarise(this.#context, entity, [...kept, ...added]);
  }

  /** Publishes an earlier version again, as the newest. The mode stays as it is. */
  async rollBack(
    project: string,
    id: string,
    version: number,
    author: string,
    basedOn?: number,
  ): Promise<FlowVersion> {
    const versions = await this.versions(project, id);
    const earlier = versions.find((other) => other.version === version);
    if (!earlier) throw new RiskgateError('not_found', `${id} has no version ${version}`);
    const flow = { ...earlier.flow, mode: versions[0]?.flow.mode };
    return this.publish(project, flow, {
      author,
      basedOn,
      note: `Rolled back to version ${version}`,
    });
  }

  /** Publishes the version in force again, in another mode. */
  async setMode(
    project: string,
    id: string,
    mode: Flow['mode'],
    publication: Publication,
  ): Promise<FlowVersion> {
    const current = (await this.list(project)).find(({ flow }) => flow.id === id);
    if (!current) throw unknownFlow(id);
    const body = bodyOf({ ...current.flow, mode });
    return toVersion(
      await this.#append(project, id, body, { basedOn: current.version, ...publication }),
    );
  }

  async remove(project: string, id: string, publication: Publication): Promise<void> {
    const current = (await this.list(project)).find(({ flow }) => flow.id === id);
    if (!current) throw unknownFlow(id);
    if (defaultsFor(current.flow)) {
      throw invalidInput(`${id} is built in. Roll it back to version 0`, 'id', {
        code: 'flow.built_in',
      });
    }
    await this.#append(project, id, DELETED, publication);
  }

  #append(
    project: string,
    id: string,
    body: string,
    { author, note = '', basedOn }: Publication,
    alsoWrite?: Write,
  ): Promise<FlowRow> {
    return this.#context.revision.change(async (tx) => {
      const rows = await latestRows(tx, project);
      const inForce = rows.filter((row) => row.body !== DELETED);
      refuseRespelling(id, [...BUILT_IN.keys(), ...inForce.map((row) => row.id)], 'id');
      const versionIn = (some: FlowRow[]): number =>
        some.find((row) => row.id === id)?.version ?? 0;
      requireVersion(basedOn, versionIn(inForce));

      const created_at = this.#context.clock();
      const version = versionIn(rows) + 1;
      const row = { project, id, version, body, author, note: cleanText(note), created_at };
      await ensureProject(tx, project, created_at);
      await tx.insertInto('flows').values(row).execute();
      await alsoWrite?.(tx);
      return row;
    });
  }
}
