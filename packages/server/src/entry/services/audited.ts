/** Calls that change what riskgate believes. The routes and the library both log them for audit. */
import { auditCall, auditFeedback, auditPhoneCommit } from '../../admin/audit/api-calls';
import { erasureChange } from '../../admin/audit/changes';
import type { Erased } from '../../admin/privacy/answers';
import { erasePerson } from '../../admin/privacy/erase';
import type { Feedback } from '../../checks/orders/answers';
import { giveFeedback } from '../../checks/orders/feedback';
import { labelEvent } from '../../checks/outcomes/label';
import type { EventLabel } from '../../checks/outcomes/schemas';
import { commitRating } from '../../checks/phone/phone-ratings';
import type { Caller } from '../../platform/keys/caller';
import type { Services } from './services';

export async function label(
  context: Services,
  caller: Caller,
  input: unknown,
): Promise<EventLabel> {
  const labelled = await labelEvent(context, caller.project, input);
  await auditFeedback(context, caller, labelled);
  return labelled;
}

export async function labelOrder(
  context: Services,
  caller: Caller,
  input: unknown,
): Promise<Feedback> {
  const feedback = await giveFeedback(context, caller.project, input);
  await auditFeedback(context, caller, feedback);
  return feedback;
}

export async function ratePhone(context: Services, caller: Caller, input: unknown): Promise<null> {
  await commitRating(context, caller, input);
  await auditPhoneCommit(context, caller, input as object);
  return null;
}

export async function erase(context: Services, caller: Caller, input: unknown): Promise<Erased> {
  const erased = await erasePerson(context, caller.project, input);
  await auditCall(context, caller, erasureChange(input, erased));
  return erased;
}
