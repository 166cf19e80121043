import type { Change } from '../../../../admin/audit/audit';
import { flowChange } from '../../../../admin/audit/changes';
import { checkLists, missingLists } from '../../../../admin/flows/list-references';
import { dismissProposal, propose, readProposals } from '../../../../admin/flows/proposals';
import { hasRole } from '../../../../admin/users/users';
import { wholeNumber } from '../../../../platform/config/settings';
import { backtest } from '../../../../admin/backtest/backtest';
import type { BacktestOptions } from '../../../../admin/backtest/replay';
import { readRuleStats } from '../../../../admin/overview/rule-stats';
import { tryThresholds } from '../../../../admin/overview/thresholds';
import { FIELD_BY_PATH } from '../../../../decision/rules/fields';
import {
  InvalidFlowError,
  isSceneFlow,
  parseFlow,
  warningsIn,
  type FlowProblem,
} from '../../../../decision/rules/flow';
import { MODES } from '../../../../decision/rules/flow-schema';
import { defaultsFor, type Publication } from '../../../../decision/rules/flows';
import { RiskgateError } from '../../../../lib/errors';
import { propagation } from '../../../../platform/store/revision';
import { DAY } from '../../../../lib/clock';
import { object, oneOf, optional, parseInput, requiredText, text } from '../../../../lib/schema';
import { allow, idOf, type ConsoleCall } from '../action';

const BACKTESTS_A_MINUTE = 20;
const BACKTEST_EVENTS = 20_000;

const version = wholeNumber(0, 1e9);
const publicationSchema = object({ based_on: version, note: optional(text(500)) });
const proposalSchema = object({
  author: requiredText(64),
  at: wholeNumber(0, Number.MAX_SAFE_INTEGER),
});
const backtestSchema = object({ days: wholeNumber(1, 366).default(30) });

function problemsIn(flow: unknown): FlowProblem[] {
  try {
    parseFlow(flow);
    return [];
  } catch (error) {
    if (error instanceof InvalidFlowError) return error.problems;
    throw error;
  }
}

/** The past events to try a draft on. Replays are costly, so each user gets only so many. */
async function replaySpan({ context, user, input }: ConsoleCall): Promise<BacktestOptions> {
  const { days } = parseInput(backtestSchema, input);
  await context.limiter.take(`backtest:${user.name}`, BACKTESTS_A_MINUTE, 60);
  return { since: context.clock() - days * DAY, limit: BACKTEST_EVENTS };
}

function publicationOf({ input, user }: ConsoleCall): Publication {
  const { based_on: basedOn, note } = parseInput(publicationSchema, input);
  return { author: user.name, note, basedOn };
}

/** Answers only once every instance knows of the change. */
async function announce({ audit }: ConsoleCall, change: Change): Promise<void> {
  await audit(change);
  await propagation();
}

export const ruleActions = {
  'GET fields': allow('viewer', async () =>
    [...FIELD_BY_PATH].map(([path, { type, zh, en, only }]) => ({ path, type, zh, en, only })),
  ),

  'GET flows': allow('viewer', async ({ context, project }) => {
    const proposals = await readProposals(context, project);
    return (await context.flows.list(project)).map((current) => ({
      ...current,
      is_scene: isSceneFlow(current.flow),
      is_built_in: defaultsFor(current.flow) !== undefined,
      proposals: proposals.filter(({ flow }) => flow.id === current.flow.id),
    }));
  }),

  'GET flows/:id/versions': allow('viewer', (call) =>
    call.context.flows.versions(call.project, idOf(call)),
  ),

  'GET flows/:id/stats': allow('viewer', async (call) =>
    readRuleStats(
      call.context,
      call.project,
      await call.context.flows.versions(call.project, idOf(call)),
    ),
  ),

  'POST flows/warnings': allow('viewer', async ({ context, project, input }) => {
    const flow = parseFlow(input.flow);
    return [...warningsIn(flow), ...(await missingLists(context.store.reader, project, flow))];
  }),

  'POST flows/check': allow('reviewer', async ({ input }) => problemsIn(input.flow)),

  'POST flows/backtest': allow('reviewer', async (call) =>
    backtest(call.context, call.project, call.input.flow, await replaySpan(call)),
  ),

  'POST flows/thresholds': allow('reviewer', async (call) =>
    tryThresholds(call.context, call.project, call.input.flow, await replaySpan(call)),
  ),

  'POST flows/proposals': allow('reviewer', async (call) => {
    const { context, project, input, audit } = call;
    const flow = parseFlow(input.flow);
    const { author, note = '', basedOn } = publicationOf(call);
    const versions = await context.flows.versions(project, flow.id);
    const base = versions.find((other) => other.version === basedOn)?.flow;
    if (!base) throw new RiskgateError('not_found', `${flow.id} has no version ${basedOn}`);
    await propose(context, project, { author, note, base, flow });
    await audit({ action: 'rules.propose', target: flow.id, detail: { note } });
  }),

  'DELETE flows/:id/proposals/:author': allow('reviewer', async (call) => {
    const { context, project, user, input } = call;
    const { author, at } = parseInput(proposalSchema, input);
    if (author !== user.name && !hasRole(user, 'admin')) {
      throw new RiskgateError('forbidden', 'This needs the admin role', {
        code: 'login.needs_role',
        params: { role: 'admin' },
      });
    }
    await dismissProposal(context, project, { id: idOf(call), author, at });
  }),

  'POST flows': allow('admin', async (call) => {
    const { context, project, input } = call;
    const flow = parseFlow(input.flow);
    await checkLists(context.store.reader, project, flow);
    const published = await context.flows.publish(project, flow, publicationOf(call));
    await announce(call, flowChange(published));
    return published;
  }),

  'POST flows/:id/rollback': allow('admin', async (call) => {
    const { context, project, input } = call;
    const restored = parseInput(version, input.version, 'version');
    const { author, basedOn } = publicationOf(call);
    const published = await context.flows.rollBack(project, idOf(call), restored, author, basedOn);
    await announce(call, flowChange(published, restored));
  }),

  'PUT flows/:id/mode': allow('admin', async (call) => {
    const mode = parseInput(oneOf(MODES), call.input.mode, 'mode');
    const { version } = await call.context.flows.setMode(
      call.project,
      idOf(call),
      mode,
      publicationOf(call),
    );
    await announce(call, { action: 'rules.mode', target: idOf(call), detail: { mode, version } });
  }),

  'DELETE flows/:id': allow('admin', async (call) => {
    const [{ context, project }, id] = [call, idOf(call)];
    await context.flows.remove(project, id, publicationOf(call));
    for (const { flow, author, at } of await readProposals(context, project)) {
      if (flow.id === id) await dismissProposal(context, project, { id, author, at });
    }
    await announce(call, { action: 'rules.delete', target: id });
  }),
};
