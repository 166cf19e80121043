import { ANONYMOUS_PROJECT, DEFAULT_PROJECT, listProjects } from '../../platform/keys/projects';
import type { Database } from '../../platform/store/store';

export interface ProjectSummary {
  id: string;
  /** Filled with generated traffic, not real customers. */
  sample: boolean;
  /** Holds the calls that were made without a key. */
  anonymous: boolean;
  has_traffic: boolean;
}

/** Every stored project, plus the default and the anonymous one, which may have no row yet. */
export async function knownProjects(db: Database): Promise<Map<string, { sample: number }>> {
  const stored = (await listProjects(db)).map((row) => [row.id, row] as const);
  const unsaved = { sample: 0 };
  return new Map([[DEFAULT_PROJECT, unsaved], ...stored, [ANONYMOUS_PROJECT, unsaved]]);
}

export async function hasTraffic(db: Database, project: string): Promise<boolean> {
  const first = db
    .selectFrom('events')
    .select('at')
    .where('project', '=', project)
    .orderBy('at')
    .limit(1);
  return (await first.executeTakeFirst()) !== undefined;
}

export async function summariseProjects(db: Database): Promise<ProjectSummary[]> {
  const projects: ProjectSummary[] = [];
  for (const [id, { sample }] of await knownProjects(db)) {
    projects.push({
      id,
      sample: sample === 1,
      anonymous: id === ANONYMOUS_PROJECT,
      has_traffic: await hasTraffic(db, id),
    });
  }
  return projects.filter(({ anonymous, has_traffic }) => has_traffic || !anonymous);
}
