/** What a view shows in place of its content: loading, failed or empty. */
import type { ComponentChildren, VNode } from 'preact';
import type { Load } from '../api/use-load';
import { t } from '../i18n/language';
import { errorMessage } from '../i18n/errors';
import { Button } from './button';
import { Icon, type IconName } from './icon';
import { Notice } from './layout';

export function Loading(): VNode {
  return (
    <div class="skeleton" role="status" aria-label={t('加载中', 'Loading')}>
      <span />
      <span />
      <span />
    </div>
  );
}

interface EmptyProps {
  icon: IconName;
  title: string;
  hint?: string;
  children?: ComponentChildren;
}

export function Empty({ icon, title, hint, children }: EmptyProps): VNode {
  return (
    <div class="empty">
      <Icon name={icon} />
      <strong>{title}</strong>
      {hint && <p class="muted">{hint}</p>}
      {children}
    </div>
  );
}

export function Failed({ error, retry }: { error: Error; retry: () => unknown }): VNode {
  return (
    <div role="alert">
      <Empty
        icon="warning"
        title={t('加载失败', 'This could not be loaded')}
        hint={errorMessage(error)}
      >
        <Button onClick={retry}>{t('重试', 'Try again')}</Button>
      </Empty>
    </div>
  );
}

interface LoadedProps<Data> {
  from: Load<Data>;
  children(data: Data): ComponentChildren;
}

export function Loaded<Data>({ from, children }: LoadedProps<Data>): VNode {
  const { data, error, loading, reload } = from;
  if (data === undefined) return error ? <Failed error={error} retry={reload} /> : <Loading />;
  return (
    <div class="loaded" aria-busy={loading}>
      {error && (
        <Notice tone="reject" action={<Button onClick={reload}>{t('重试', 'Try again')}</Button>}>
          {errorMessage(error)}
        </Notice>
      )}
      {children(data)}
    </div>
  );
}
