import type { VNode } from 'preact';
import type { Answer } from '../api/types';
import { useSlices } from '../api/use-pages';
import { count, money, NONE, toTheMinute } from '../i18n/format';
import { t } from '../i18n/language';
import { LABELS, LIST_TYPES, LISTS, OUTCOMES, SCENES } from '../i18n/words';
import { Card } from '../ui/layout';
import { Table } from '../ui/table';
import { FIELDS_OF, noteInWords, type Kind } from './fields';

export type Report = Answer<'POST import'>;

const MAX_SAMPLE_COLUMNS = 8;

function show(field: string, row: Report['sample'][number]): string {
  const value = row[field];
  if (value === undefined || value === null) return NONE;
  const text = String(value);
  if (field.endsWith('_at')) return toTheMinute(text);
  if (field === 'amount') return money(Number(value), row.currency as string | undefined);
  if (field === 'buyer_id' && text === 'anonymous') return t('（匿名）', '(anonymous)');
  const words = { label: LABELS, list: LISTS, type: LIST_TYPES, scene: SCENES, outcome: OUTCOMES };
  return words[field as keyof typeof words]?.of(text) ?? text;
}

export function Sample({ kind, report: { sample } }: { kind: Kind; report: Report }): VNode | null {
  if (sample.length === 0) return null;
  const fields = FIELDS_OF[kind]
    .options()
    .filter(([field]) => sample.some((row) => row[field] || row[field] === 0));
  const title = t('前几条的读取结果', 'The first few, as they were read');
  return (
    <Card flush title={title}>
      <Table<Report['sample'][number]>
        name={title}
        rows={sample}
        keyOf={(row) => sample.indexOf(row)}
        columns={fields.slice(0, MAX_SAMPLE_COLUMNS).map(([field, name]) => ({
          title: name,
          kind: /address|reason|value/.test(field) ? undefined : 'tight',
          cell: (row) => show(field, row),
        }))}
      />
    </Card>
  );
}

function Notes(props: {
  kind: Kind;
  title: string;
  notes: Report['warnings'];
  total: number;
}): VNode | null {
  const { kind, title, notes, total } = props;
  const { items, paging } = useSlices(notes, 8);
  if (total === 0) return null;
  const hint = t(`只列出前 ${notes.length} 条`, `Only the first ${notes.length} are listed`);
  return (
    <Card flush title={`${title} (${count(total)})`} hint={total > notes.length && hint}>
      <Table
        name={title}
        rows={items}
        keyOf={(note) => notes.indexOf(note)}
        paging={paging}
        columns={[
          { title: t('行号', 'Line'), kind: 'tight', cell: ({ line }) => line ?? NONE },
          { title: t('说明', 'Why'), cell: (note) => noteInWords(kind, note) },
        ]}
      />
    </Card>
  );
}

export function Findings({ kind, report }: { kind: Kind; report: Report }): VNode {
  return (
    <>
      <Notes
        kind={kind}
        title={t('跳过的行', 'Rows skipped')}
        notes={report.problems}
        total={report.skipped}
      />
      <Notes
        kind={kind}
        title={t('提醒', 'Warnings')}
        notes={report.warnings}
        total={report.warned}
      />
    </>
  );
}
