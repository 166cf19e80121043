import { DEFAULT_PROJECT } from '../../../../platform/keys/projects';
import { summariseProjects, type ProjectSummary } from '../../../../admin/overview/projects';
import { invalidInput, RiskgateError } from '../../../../lib/errors';
import { checkCredentials, checkPassword } from '../../../../admin/users/login';
import { enrol, newSecret } from '../../../../admin/users/one-time-passwords';
import { closeSession } from '../../../../admin/users/sessions';
import { listUsers, Users, type Proof } from '../../../../admin/users/users';
import { DEMO_PROJECT } from '../../demo/step-up';
import { allow, type ConsoleCall } from '../action';
import {
  browserMarkIn,
  clearSessionCookie,
  csrfToken,
  sessionToken,
  signIn,
} from '../session-cookie';

/** Where the console opens: on real traffic, else on the sample, else on the calls without a key. */
function homeProject(projects: ProjectSummary[]): string {
  const isLive = ({ id, has_traffic, sample, anonymous }: ProjectSummary): boolean =>
    has_traffic && !sample && !anonymous && id !== DEMO_PROJECT;
  const home =
    projects.find(isLive) ??
    projects.find(({ sample }) => sample) ??
    projects.find(({ anonymous }) => anonymous);
  return home?.id ?? DEFAULT_PROJECT;
}

/** A session alone, perhaps on an unattended screen, must not change how its user signs in. */
async function withCurrentPassword<Result>(
  { context, user: { name }, input, client, request }: ConsoleCall,
  check: typeof checkPassword,
  change: (current: Proof) => Promise<Result>,
): Promise<Result> {
  try {
    return await change(
      await check(context, {
        name,
        password: input.current,
        code: input.code,
        client,
        browser: browserMarkIn(request),
      }),
    );
  } catch (error) {
    if (!(error instanceof RiskgateError && error.kind === 'invalid_key')) throw error;
    // A 401 would say that the session has ended.
    if (error.field) throw invalidInput(error.message, error.field, error);
    throw invalidInput('The current password is wrong', 'current', { code: 'user.wrong_current' });
  }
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

  'PUT password': allow('viewer', (call) =>
    withCurrentPassword(call, checkPassword, async (current) => {
      const { context, input, request, response } = call;
      const chosen = { name: current.name, password: input.password };
      await signIn(
        context,
        await new Users(context).setPassword(chosen, current),
        request,
        response,
      );
    }),
  ),

  'GET otp': allow('viewer', async ({ context, user: { name } }) => {
    const own = (await listUsers(context.store.lookup)).find((user) => user.name === name);
    return { recovery_codes: own?.recovery_codes ?? null, offer: newSecret(name) };
  }),

  'PUT otp': allow('viewer', (call) =>
    withCurrentPassword(call, checkPassword, async (current) => {
      const codes = await enrol(call.context, current.name, call.input);
      await signIn(call.context, current, call.request, call.response);
      return codes;
    }),
  ),

  'POST otp/off': allow('viewer', (call) =>
    withCurrentPassword(call, checkCredentials, (current) =>
      new Users(call.context).removeOneTimePasswords(current),
    ),
  ),
};
