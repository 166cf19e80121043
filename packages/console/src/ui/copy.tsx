import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { t } from '../i18n/language';
import { SECOND } from '../support/time';
import { Button } from './button';
import { closeDialog, Dialog, openDialog } from './dialog';
import { Notice } from './layout';

async function copyTextOf(element: HTMLElement): Promise<void> {
  if (window.isSecureContext) return navigator.clipboard.writeText(element.textContent ?? '');
  // A page on plain http, as on many intranets, has no clipboard API.
  getSelection()?.selectAllChildren(element);
  document.execCommand('copy');
}

export function Copyable({ name, text }: { name: string; text: string }): VNode {
  const block = useRef<HTMLPreElement>(null);
  const [isCopied, setCopied] = useState(false);
  async function copy(): Promise<void> {
    if (block.current) await copyTextOf(block.current);
    setCopied(true);
    setTimeout(() => setCopied(false), 2 * SECOND);
  }
  return (
    <figure class="copyable" aria-label={name}>
      <pre ref={block}>{text}</pre>
      <Button
        look="quiet"
        icon={isCopied ? 'check' : 'copy'}
        label={isCopied ? t('已复制', 'Copied') : t(`复制 ${name}`, `Copy ${name}`)}
        onClick={copy}
      />
    </figure>
  );
}

/** For secrets that the server shows only once. */
export function showSecrets(title: string, secrets: [name: string, text: string][]): void {
  openDialog(
    <Dialog title={title}>
      <div class="form">
        <div class="fields">
          <Notice>
            {t(
              '仅显示这一次，请立即妥善保存。',
              'This is shown only once. Keep it somewhere safe now.',
            )}
          </Notice>
          {secrets.map(([name, text]) => (
            <div class="field" key={name}>
              <strong>{name}</strong>
              <Copyable name={name} text={text} />
            </div>
          ))}
        </div>
        <footer>
          <Button look="primary" onClick={closeDialog}>
            {t('我已保存', 'I have saved it')}
          </Button>
        </footer>
      </div>
    </Dialog>,
  );
}
