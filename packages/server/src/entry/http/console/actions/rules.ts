import { z } from 'zod';
import { flowChange } from '../../../../admin/audit/changes';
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
import { propagation } from '../../../../platform/store/revision';
import { DAY } from '../../../../lib/clock';
import { object, optional, parseInput, text } from '../../../../lib/schema';
import { allow, idOf, type ConsoleCall } from '../action';

const BACKTESTS_A_MINUTE = 20;
const BACKTEST_EVENTS = 20_000;

const version = z.int('must be a whole number').min(0, 'must not be negative');
const publicationSchema = object({ based_on: version, note: optional(text(500)) });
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

export const ruleActions = {
  'GET fields': allow('viewer', async () =>
    [...FIELD_BY_PATH].map(([path, { type, zh, en, only }]) => ({ path, type, zh, en, only })),
  ),

  'GET flows': allow('viewer', async ({ context, project }) =>
    (await context.flows.list(project)).map((current) => ({
      ...current,
      is_scene: isSceneFlow(current.flow),
    })),
  ),

  'GET flows/:id/versions': allow('viewer', (call) =>
    call.context.flows.versions(call.project, idOf(call)),
  ),

  'GET flows/:id/stats': allow('viewer', async (call) => {
    const { flow } = await call.context.flows.active(call.project, idOf(call));
    const isOrder = !isSceneFlow(flow);
    return readRuleStats(call.context, call.project, {
      scene: isOrder ? 'order' : flow.id,
      isOrder,
    });
  }),

  'POST flows/warnings': allow('viewer', async ({ input }) => warningsIn(parseFlow(input.flow))),

  'POST flows/check': allow('reviewer', async ({ input }) => problemsIn(input.flow)),

  'POST flows/backtest': allow('reviewer', async (call) =>
    backtest(call.context, call.project, call.input.flow, await replaySpan(call)),
  ),

  'POST flows/thresholds': allow('reviewer', async (call) =>
    tryThresholds(call.context, call.project, call.input.flow, await replaySpan(call)),
  ),

  'POST flows': allow('admin', async ({ context, project, user, input, audit }) => {
    const { based_on: basedOn, note } = parseInput(publicationSchema, input);
    const published = await context.flows.publish(project, input.flow, {
      author: user.name,
      note,
      basedOn,
    });
    await audit(flowChange(published));
    await propagation();
    return published;
  }),

  'POST flows/:id/rollback': allow('admin', async (call) => {
    const { context, project, user, input, audit } = call;
    const restored = parseInput(version, input.version, 'version');
    const published = await context.flows.rollBack(project, idOf(call), restored, user.name);
    await audit(flowChange(published, restored));
    await propagation();
    return published;
  }),
};
