import type { VNode } from 'preact';
import type { Overview } from '../api/types';
import { linkTo } from '../app/location';
import { may } from '../app/session';
import { t } from '../i18n/language';
import { KeyDialog } from '../keys/key-dialog';
import { Button } from '../ui/button';
import { Copyable } from '../ui/copy';
import { openDialog } from '../ui/dialog';
import { Card, Notice } from '../ui/layout';

const SERVER = new URL('..', window.location.href).href;

const scriptTag = (
  siteKey: string,
): string => `<script async src="${SERVER}rg.js" data-site-key="${siteKey}"></script>
<form method="post" action="/login" data-riskgate="login">…</form>`;

const BACKEND_CALL = `curl ${SERVER}v1/verdict \\
  -H "X-Api-Key: $RISKGATE_KEY" -H "Content-Type: application/json" \\
  -d '{"scene": "login", "token": "'"$TOKEN"'", "account_id": "u1"}'`;

interface Props {
  site: Overview['site'];
  onChange(): void;
}

function KeyStep({ site, onChange }: Props): VNode {
  if (!site && !may('admin')) {
    return (
      <p class="muted">
        {t('请管理员为此项目创建密钥。', 'Ask an admin to create a key for this project.')}
      </p>
    );
  }
  if (!site) {
    return (
      <Button
        look="primary"
        icon="plus"
        onClick={() => openDialog(<KeyDialog onSaved={onChange} />)}
      >
        {t('创建密钥', 'Create a key')}
      </Button>
    );
  }
  if (site.origins.length > 0) {
    return (
      <p class="muted">
        {t('已就绪，可用于：', 'Ready, for use on ')}
        {site.origins.join(', ')}
      </p>
    );
  }
  return (
    <Notice action={may('admin') && <a href={linkTo('keys')}>{t('去设置', 'Add one')}</a>}>
      {t(
        '此密钥还没有来源域名，网页中暂时无法使用。',
        'This key has no origin yet, so no page can use it.',
      )}
    </Notice>
  );
}

export function GettingStarted({ site, onChange }: Props): VNode {
  return (
    <Card
      title={t('三步接入你的网站', 'Connect your site in three steps')}
      hint={t(
        '收到第一个请求后，这里会自动换成图表。',
        'Charts take this place as soon as the first call arrives.',
      )}
    >
      <ol class="steps">
        <li>
          <h3>{t('准备密钥', 'Have a key')}</h3>
          <KeyStep site={site} onChange={onChange} />
        </li>
        <li>
          <h3>{t('在页面中加入脚本', 'Add the script to your page')}</h3>
          <p class="muted">
            {t(
              '表单提交时会自动带上 riskgate_token 字段。',
              'The form gains a riskgate_token field when it is submitted.',
            )}
          </p>
          <Copyable name={t('脚本标签', 'the script tag')} text={scriptTag(site?.key ?? 'pk_…')} />
        </li>
        <li>
          <h3>{t('在后端请求判定', 'Ask for the verdict from your backend')}</h3>
          <p class="muted">
            {t(
              '把该字段作为 token 传入，得到 pass、review 或 reject，以及原因。',
              'Send that field as the token. The answer is pass, review or reject, with reasons.',
            )}
          </p>
          <Copyable name={t('后端调用', 'the backend call')} text={BACKEND_CALL} />
        </li>
      </ol>
    </Card>
  );
}
