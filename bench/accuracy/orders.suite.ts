import { parse } from 'csv-parse/sync';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readDatetime } from '../../packages/server/src/lib/datetime';
import { aucOf } from './auc';
import { atLeast, atMost, forInformation, type Measure } from './measure';
import { caughtAt, replay, stoppedAmong, type Payment, type Replayed } from './replay';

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

function lastQuarter(results: Replayed[]): Replayed[] {
  return results.slice(-Math.floor(results.length / 4));
}

function aucAtLeast(name: string, results: Replayed[], target: number): Measure {
  const auc = aucOf(results);
  return { name, value: auc.toFixed(3), target: `>= ${target}`, ok: auc >= target };
}

/** `mostHeld` is the default flow's target, where it has one. docs/model.md gives both figures. */
function measureLateLabels(name: string, results: Replayed[], mostHeld?: number): Measure[] {
  const held = [
    '  good payments held or rejected by the default flow',
    stoppedAmong(results, false),
  ] as const;
  return [
    aucAtLeast(`last quarter, ${name}: AUC`, results, 0.92),
    atLeast(
      '  chargebacks caught by a threshold that holds 2% of good payments',
      caughtAt(results, 2),
      42,
    ),
    forInformation(
      '  chargebacks held or rejected by the default flow',
      stoppedAmong(results, true),
    ),
    mostHeld === undefined ? forInformation(...held) : atMost(...held, mostHeld),
  ];
}

export async function measure(testdata: string): Promise<Measure[]> {
  const payments = readPayments(testdata);
  const chargebacks = payments.filter(({ fraud }) => fraud);
  const unlabelled = await replay(payments, []);
  return [
    aucAtLeast('no labels: AUC', unlabelled, 0.84),
    forInformation('  chargebacks held or rejected', stoppedAmong(unlabelled, true)),
    forInformation('  good payments held or rejected', stoppedAmong(unlabelled, false)),
    aucAtLeast('last quarter, no labels: AUC', lastQuarter(unlabelled), 0.84),
    ...measureLateLabels(
      'every label three days late',
      lastQuarter(await replay(payments, payments)),
      2,
    ),
    ...measureLateLabels(
      'only chargebacks, three days late',
      lastQuarter(await replay(payments, chargebacks)),
    ),
  ];
}
