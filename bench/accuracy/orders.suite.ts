import { parse } from 'csv-parse/sync';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readSettings } from '../../packages/server/src/platform/config/settings';
import { openServices, type Services } from '../../packages/server/src/entry/services/services';
import { giveFeedback } from '../../packages/server/src/checks/orders/feedback';
import { DAY } from '../../packages/server/src/lib/clock';
import { readDatetime } from '../../packages/server/src/lib/datetime';
import { aucOf, type Scored } from './auc';
import { forInformation, shareOf, type Measure } from './measure';

const LABEL_DELAY = 3 * DAY;
const TARGET_AUC = 0.84;

interface Payment {
  at: number;
  fraud: boolean;
  order: Record<string, string | undefined>;
}

interface Replayed extends Scored {
  stopped: boolean;
}

function readPayments(testdata: string): Payment[] {
  const rows = parse<Record<string, string>>(
    readFileSync(join(testdata, 'orders/chargebacks.csv')),
    { columns: true },
  );
  const payments = rows.map((row) => ({
    at: readDatetime(row.transaction_date ?? '', 'Asia/Shanghai', 'transaction_date'),
    fraud: row.has_cbk?.toUpperCase() === 'TRUE',
    order: {
      order_id: row.transaction_id,
      buyer_id: row.user_id,
      amount: row.transaction_amount,
      created_at: row.transaction_date,
      merchant_id: row.merchant_id,
      payment_id: row.card_number,
      device_id: row.device_id,
    },
  }));
  return payments.sort((left, right) => left.at - right.at);
}

/** Sends each payment at its own time, after the labels that are three days old by then. */
async function replay(
  context: Services,
  time: { now: number },
  project: string,
  payments: Payment[],
  toLabel: Payment[],
): Promise<Replayed[]> {
  const unsent = [...toLabel];
  const results: Replayed[] = [];
  for (const { at, fraud, order } of payments) {
    const isNewDay = Math.floor(at / DAY) !== Math.floor(time.now / DAY);
    time.now = at;
    while (unsent[0] && unsent[0].at + LABEL_DELAY <= at) {
      const due = unsent.shift() as Payment;
      await giveFeedback(context, project, {
        order_id: due.order.order_id,
        label: due.fraud ? 'fraud' : 'legit',
      });
    }
    if (isNewDay) await context.models.train(project);
    const result = await context.orders.check(
      { project },
      { flow_id: 'order_risk_v1', data: order },
    );
    results.push({ fraud, score: result.risk_score, stopped: result.decision !== 'PASS' });
  }
  return results;
}

export async function measure(testdata: string): Promise<Measure[]> {
  const payments = readPayments(testdata);
  const dataDir = mkdtempSync(join(tmpdir(), 'riskgate-accuracy-'));
  const time = { now: 0 };
  const context = await openServices(readSettings({ dataDir, mxLookup: false }, {}), {
    clock: () => time.now,
  });
  // Background training depends on the machine's speed. Once a replayed day, the figures repeat.
  context.models.pause();
  try {
    const unlabelled = await replay(context, time, 'unlabelled', payments, []);
    const labelled = await replay(context, time, 'labelled', payments, payments);
    const fraudOnly = await replay(
      context,
      time,
      'fraud-only',
      payments,
      payments.filter(({ fraud }) => fraud),
    );

    const lastQuarter = (results: Replayed[]): number =>
      aucOf(results.slice(-Math.floor(results.length / 4)));
    const baseline = lastQuarter(unlabelled);
    const beatsBaseline = (name: string, results: Replayed[]): Measure => ({
      name,
      value: lastQuarter(results).toFixed(3),
      target: `> ${baseline.toFixed(3)}, its AUC with no labels`,
      ok: lastQuarter(results) > baseline,
    });
    const overall = aucOf(unlabelled);
    const stoppedAmong = (fraud: boolean): ReturnType<typeof shareOf> =>
      shareOf(
        unlabelled.filter((result) => result.fraud === fraud),
        ({ stopped }) => stopped,
      );
    return [
      {
        name: 'AUC with no labels',
        value: overall.toFixed(3),
        target: `>= ${TARGET_AUC}`,
        ok: overall >= TARGET_AUC,
      },
      beatsBaseline('last quarter, every label three days late', labelled),
      beatsBaseline('last quarter, only chargebacks, three days late', fraudOnly),
      forInformation('chargebacks held or rejected with no labels', stoppedAmong(true)),
      forInformation('good payments held or rejected with no labels', stoppedAmong(false)),
    ];
  } finally {
    await context.close();
    rmSync(dataDir, { recursive: true, force: true });
  }
}
