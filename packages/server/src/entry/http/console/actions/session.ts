import { DEFAULT_PROJECT } from '../../../../platform/keys/projects';
import { summariseProjects, type ProjectSummary } from '../../../../admin/overview/projects';
import { invalidInput, RiskgateError } from '../../../../lib/errors';
import { checkPassword } from '../../../../admin/users/login';
import { closeSession } from '../../../../admin/users/sessions';
import { Users } from '../../../../admin/users/users';
import { DEMO_PROJECT } from '../../demo/site-key';
import { allow } from '../action';
import { clearSessionCookie, csrfToken, sessionToken, signIn } from '../session-cookie';

/** Where the console opens: on real traffic if there is any, or else on the sample. */
function homeProject(projects: ProjectSummary[]): string {
  const isLive = ({ id, has_traffic, sample, anonymous }: ProjectSummary): boolean =>
    has_traffic && !sample && !anonymous && id !== DEMO_PROJECT;
  return (projects.find(isLive) ?? projects.find(({ sample }) => sample))?.id ?? DEFAULT_PROJECT;
}

export const sessionActions = {
  'GET session': allow('viewer', async ({ engine: { core }, user, request }) => {
    const projects = await summariseProjects(core.store.reader);
    return {
      user,
      csrf_token: csrfToken(core, request),
      time_zone: core.settings.timeZone,
      projects,
      home_project: homeProject(projects),
    };
  }),

  'DELETE session': allow('viewer', async ({ engine: { core }, request, response }) => {
    await closeSession(core, sessionToken(request));
    clearSessionCookie(request, response);
  }),

  'PUT password': allow(
    'viewer',
    async ({ engine: { core }, user: { name }, input, client, request, response }) => {
      await checkPassword(core, { name, password: input.current, client }).catch(
        (error: unknown) => {
          // A 401 would tell the app that the session has ended.
          const isWrong = error instanceof RiskgateError && error.kind === 'invalid_key';
          throw isWrong ? invalidInput('The current password is wrong', 'current') : error;
        },
      );
      await new Users(core).setPassword({ name, password: input.password });
      await signIn(core, name, request, response);
    },
  ),
};
