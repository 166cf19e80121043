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
  'GET session': allow('viewer', async ({ context, user, request }) => {
    const projects = await summariseProjects(context.store.reader);
    return {
      user,
      csrf_token: csrfToken(context, request),
      time_zone: context.settings.timeZone,
      projects,
      home_project: homeProject(projects),
    };
  }),

  'DELETE session': allow('viewer', async ({ context, request, response }) => {
    await closeSession(context, sessionToken(request));
    clearSessionCookie(request, response);
  }),

  'PUT password': allow(
    'viewer',
    async ({ context, user: { name }, input, client, request, response }) => {
      try {
        const current = await checkPassword(context, { name, password: input.current, client });
        const changed = await new Users(context).setPassword(
          { name, password: input.password },
          current,
        );
        await signIn(context, changed, request, response);
      } catch (error) {
        if (!(error instanceof RiskgateError && error.kind === 'invalid_key')) throw error;
        // A 401 would tell the app that the session has ended.
        throw invalidInput('The current password is wrong', 'current', {
          code: 'user.wrong_current',
        });
      }
    },
  ),
};
