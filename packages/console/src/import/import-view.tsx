import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { call, callWithProgress, type Progress } from '../api/client';
import type { Answer } from '../api/types';
import { place, setQuery } from '../app/location';
import { errorMessage } from '../i18n/errors';
import { count } from '../i18n/format';
import { t, vocabulary } from '../i18n/language';
import { Button } from '../ui/button';
import { Field, Segments } from '../ui/controls';
import { Card, Notice, PageHeader } from '../ui/layout';
import { Loading } from '../ui/states';
import { FIELDS_OF, LAYOUTS, noteInWords, type Kind } from './fields';
import { Findings, Sample, type Report } from './findings';
import { Pickers, type Chosen } from './pickers';

type Preview = Answer<'POST import/preview'>;

/** The server's limit, checked here too so that nobody waits for an upload that will be refused. */
const MAX_MEGABYTES = 5;

const HINTS = vocabulary<Kind>({
  orders: [
    '淘宝、京东、拼多多、抖音、有赞、微信支付、支付宝、Shopify、WooCommerce 和 Stripe 导出的文件无需修改。',
    'Exports from Taobao, JD, Pinduoduo, Douyin, Youzan, WeChat Pay, Alipay, Shopify, WooCommerce and Stripe work as they are.',
  ],
  events: [
    '每行需要时间，以及账号、手机号或邮箱。',
    'Each row needs a time, and an account, phone or email.',
  ],
  lists: [
    '表头如“名单,类型,值”。手机号、邮箱或 IP 也可以每行一个，不带表头。',
    'With a header such as list,type,value. Phones, emails or IPs can also be one a line, with none.',
  ],
});

async function fetchPreview(kind: Kind, file: File, chosen: Chosen): Promise<Preview> {
  if (file.size <= MAX_MEGABYTES * 2 ** 20) {
    return call('POST import/preview', { kind, ...chosen }, file);
  }
  throw new Error(
    t(
      `文件超过 ${MAX_MEGABYTES} MB。请压缩成 zip、拆分，或在服务器上运行 riskgate ${kind} import。`,
      `The file is over ${MAX_MEGABYTES} MB. Zip or split it, or run riskgate ${kind} import on the server.`,
    ),
  );
}

function ProgressBar({ done, total }: Progress): VNode {
  const title = t('正在导入', 'Importing');
  return (
    <Card title={title} hint={total > 0 && `${count(done)} / ${count(total)}`}>
      {total > 0 ? (
        <progress aria-label={title} value={done} max={total} />
      ) : (
        <progress aria-label={title} />
      )}
    </Card>
  );
}

function Ready({ report, onImport }: { report: Report; onImport?: () => unknown }): VNode {
  const [layout, good, bad] = [
    LAYOUTS.of(report.layout ?? 'generic'),
    count(report.imported),
    count(report.skipped),
  ];
  const button = (
    <Button look="primary" icon="upload" onClick={report.imported > 0 ? onImport : undefined}>
      {t('开始导入', 'Import them')}
    </Button>
  );
  return (
    <Notice tone={report.skipped > 0 ? 'review' : 'pass'} action={button}>
      {t(
        `识别为${layout}格式。可导入 ${good} 条，跳过 ${bad} 行。尚未保存任何内容。`,
        `Read as ${layout}. Ready to import: ${good}. Rows to skip: ${bad}. Nothing is saved yet.`,
      )}
    </Notice>
  );
}

/** Checks the file again after each choice, and saves nothing until the result has been seen. */
function FileImport({ kind, file }: { kind: Kind; file: File }): VNode {
  const [chosen, setChosen] = useState<Chosen>({});
  const [checked, setChecked] = useState<{ of: Chosen; preview?: Preview; error?: Error }>();
  const [progress, setProgress] = useState<Progress>();
  const [done, setDone] = useState<Report>();

  useEffect(() => {
    let isWanted = true;
    fetchPreview(kind, file, chosen).then(
      (preview) => isWanted && setChecked({ of: chosen, preview }),
      (error: Error) => isWanted && setChecked((last) => ({ ...last, of: chosen, error })),
    );
    return () => (isWanted = false);
  }, [chosen]);

  async function start(): Promise<void> {
    setProgress({ done: 0, total: 0 });
    await callWithProgress('POST import', { kind, ...chosen }, file, setProgress).then(
      setDone,
      (error: Error) => setChecked((last) => ({ ...last, of: chosen, error })),
    );
    setProgress(undefined);
  }

  if (done) {
    return (
      <>
        <Notice tone="pass">
          {t(`已导入 ${count(done.imported)} 条。`, `Imported: ${count(done.imported)}.`)}
        </Notice>
        <Findings kind={kind} report={done} />
      </>
    );
  }
  if (progress) return <ProgressBar {...progress} />;
  if (!checked) return <Loading />;
  const { preview, error } = checked;
  const isCurrent = checked.of === chosen;
  const choose = (name: string, value: string): void => setChosen({ ...chosen, [name]: value });
  return (
    <div class="loaded" aria-busy={!isCurrent}>
      {error && <Notice tone="reject">{errorMessage(error)}</Notice>}
      {preview?.refusal && <Notice tone="reject">{noteInWords(kind, preview.refusal)}</Notice>}
      {preview?.report && (
        <Ready report={preview.report} onImport={isCurrent ? start : undefined} />
      )}
      {preview && <Pickers kind={kind} preview={preview} chosen={chosen} onChoose={choose} />}
      {preview?.report && <Sample kind={kind} report={preview.report} />}
      {preview?.report && <Findings kind={kind} report={preview.report} />}
    </div>
  );
}

export function ImportView(): VNode {
  const { kind: wanted = '' } = place.use().query;
  const kind = Object.hasOwn(FIELDS_OF, wanted) ? (wanted as Kind) : 'orders';
  const [picked, setPicked] = useState<{ file?: File; round: number }>({ round: 0 });
  const kinds = (
    <Segments
      name={t('导入内容', 'What to import')}
      choices={[
        ['orders', t('订单和标注', 'Orders and labels')],
        ['events', t('注册和登录', 'Sign-ups and logins')],
        ['lists', t('名单', 'List entries')],
      ]}
      value={kind}
      onChange={(value) => setQuery({ kind: value })}
    />
  );
  return (
    <>
      <PageHeader
        title={t('导入', 'Import')}
        hint={t(
          '历史订单和登录让老顾客从第一天起就被认得，订单的标注用于训练模型',
          'With past orders and logins, old customers are known from the first day. Labels train the model',
        )}
        actions={kinds}
      />
      <Card>
        <Field
          label={t('文件', 'File')}
          hint={t('CSV、.xlsx 或 zip。', 'CSV, .xlsx or zip. ') + HINTS.of(kind)}
        >
          <input
            type="file"
            accept=".csv,.tsv,.txt,.xlsx,.xls,.ods,.zip,.html"
            // Or choosing the same file again, once it is mended, would be no change.
            onClick={(event) => (event.currentTarget.value = '')}
            onChange={(event) =>
              setPicked({ file: event.currentTarget.files?.[0], round: picked.round + 1 })
            }
          />
        </Field>
      </Card>
      {picked.file && <FileImport key={`${kind} ${picked.round}`} kind={kind} file={picked.file} />}
    </>
  );
}
