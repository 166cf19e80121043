import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { call } from '../api/client';
import type { Answer } from '../api/types';
import { useSlices } from '../api/use-pages';
import { count, plural } from '../i18n/format';
import { t } from '../i18n/language';
import { errorMessage, serverMessage } from '../i18n/errors';
import { LIST_TYPES, LISTS } from '../i18n/words';
import { Field, Options } from '../ui/controls';
import { FormDialog } from '../ui/dialog';
import type { Values } from '../ui/form';
import { Notice } from '../ui/layout';
import { Loading } from '../ui/states';
import { Table } from '../ui/table';
import { toast } from '../ui/toast';

type Report = Answer<'POST lists/import'>;

/** The server's limit, checked here too so that nobody waits for an upload that will be refused. */
const MAX_BYTES = 512 * 1024;

async function send({ file, list, type }: Values, dryRun: boolean): Promise<Report> {
  const blob = file as unknown as File;
  if (blob.size > MAX_BYTES) {
    throw new Error(
      t(
        '文件超过 512 KB。请拆分，或在服务器上运行 riskgate lists import。',
        'The file is over 512 KB. Split it, or run riskgate lists import on the server.',
      ),
    );
  }
  return call('POST lists/import', { list, type, dry_run: dryRun }, blob);
}

function Preview({
  report: { imported, skipped, problems, ignored_columns },
}: {
  report: Report;
}): VNode {
  const { items, paging } = useSlices(problems, 5);
  const ignored = ignored_columns.join(', ');
  return (
    <>
      <Notice tone={skipped > 0 ? 'review' : 'pass'}>
        {t(`${count(imported)} 行可以导入。`, `${plural(imported, 'row')} can be imported.`)}
        {skipped > 0 &&
          t(`${count(skipped)} 行有问题，将被跳过。`, ` ${count(skipped)} will be skipped.`)}
        {ignored && t(`未使用的列：${ignored}`, ` Columns not used: ${ignored}`)}
      </Notice>
      {skipped > 0 && (
        <div class="card compact">
          <Table
            name={t('有问题的行', 'Rows with problems')}
            rows={items}
            keyOf={({ line }) => line}
            paging={paging}
            columns={[
              { title: t('行号', 'Line'), kind: 'tight', cell: ({ line }) => line },
              { title: t('问题', 'Problem'), cell: (problem) => serverMessage(problem) },
            ]}
          />
        </div>
      )}
    </>
  );
}

/** The file is checked as soon as it is chosen, and nothing is saved until that has been seen. */
export function ImportDialog({ onSaved }: { onSaved(): void }): VNode {
  const [checked, setChecked] = useState<Report | Error | 'checking'>();
  const latest = useRef<Values>();

  async function check(values: Values): Promise<void> {
    latest.current = values;
    if (!(values.file as unknown as File).name) return setChecked(undefined);
    setChecked('checking');
    const outcome = await send(values, true).catch((error: Error) => error);
    if (latest.current === values) setChecked(outcome);
  }
  async function save(values: Values): Promise<void> {
    const { imported } = await send(values, false);
    toast(t(`已导入 ${count(imported)} 行`, `Imported ${plural(imported, 'row')}`));
    onSaved();
  }

  const report = typeof checked === 'object' && !(checked instanceof Error) ? checked : undefined;
  const fromFile = ['', t('以文件为准', 'As the file says')] as const;
  return (
    <FormDialog
      title={t('导入名单', 'Import a file')}
      submit={report?.imported ? t('导入', 'Import') : undefined}
      onInput={check}
      onSubmit={save}
    >
      <Field
        label={t('CSV 文件', 'CSV file')}
        hint={t(
          '表头：名单, 类型, 值, 原因, 过期时间。Excel、WPS 另存的 GBK 文件也可以。',
          'Columns: list, type, value, reason, expires_at. Excel’s own encodings work too.',
        )}
      >
        <input name="file" type="file" accept=".csv,.tsv,.txt" required />
      </Field>
      <div class="side-by-side">
        <Field label={t('名单', 'List')}>
          <select name="list">
            <Options of={[fromFile, ...LISTS.options()]} />
          </select>
        </Field>
        <Field label={t('类型', 'Type')}>
          <select name="type">
            <Options of={[fromFile, ...LIST_TYPES.options()]} />
          </select>
        </Field>
      </div>
      {checked === 'checking' && <Loading />}
      {checked instanceof Error && <Notice tone="reject">{errorMessage(checked)}</Notice>}
      {report && <Preview report={report} />}
    </FormDialog>
  );
}
