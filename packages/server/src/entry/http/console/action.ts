import type { Request, Response } from 'express';
import type { Change } from '../../../admin/audit/audit';
import type { Services } from '../../services/services';
import type { Role } from '../../../platform/store/console-tables';
import { MAX_ID_LENGTH, parseInput, requiredText } from '../../../lib/schema';
import type { SignedIn } from '../../../admin/users/sessions';
import type { Fields } from '../body';

/** One request from a signed-in user. */
export interface ConsoleCall {
  context: Services;
  user: SignedIn;
  project: string;
  /** The query, the JSON body and the path's parameters together. */
  input: Fields;
  /** What counts as one client: an IPv4 address or an IPv6 /64. */
  client: string;
  request: Request;
  response: Response;
  /** Records a change by this user, in this project unless another is named. */
  audit(change: Change & { project?: string }): Promise<void>;
}

export interface Action<Result = unknown> {
  /** The least role that may call it. */
  role: Role;
  run(call: ConsoleCall): Promise<Result>;
}

export function allow<Result>(
  role: Role,
  run: (call: ConsoleCall) => Promise<Result>,
): Action<Result> {
  return { role, run };
}

const idInput = requiredText(MAX_ID_LENGTH);

/** The `:id` in an action's path. */
export function idOf({ input }: ConsoleCall): string {
  return parseInput(idInput, input.id, 'id');
}
