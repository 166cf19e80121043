import type { VNode } from 'preact';
import { call } from '../api/client';
import type { ExplainedEvent } from '../api/types';
import { may } from '../app/session';
import { say, t, vocabulary } from '../i18n/language';
import { ReasonChoice } from '../review/reasons';
import { Button } from '../ui/button';
import { FormDialog, openDialog } from '../ui/dialog';
import { Notice } from '../ui/layout';
import { toast } from '../ui/toast';

interface Props {
  event: ExplainedEvent;
  onChange(): void;
}

const OBSTACLES = vocabulary({
  no_device: [
    '此次请求没有设备信息，标记无法让对方通过。请对方允许页面脚本后重试，或通过验证码。',
    'This attempt had no device, so a label cannot let the person in. Ask them to let the page’s script run, or to pass a code.',
  ],
  no_name: [
    '此次请求没有账号、手机号或邮箱，标记无法让对方通过。可以把设备加入白名单。',
    'This attempt named no account, phone or email, so a label cannot let the person in. You can white-list the device.',
  ],
  failed: [
    '网站回报此次尝试失败（如密码错误），不能证明对方是号主。请对方重置密码。',
    'The site reported a failure, such as a wrong password, so this may not be the owner. Ask them to reset their password.',
  ],
  later_fraud: [
    '这台设备之后有事件被标记为欺诈，因此仍不受信任。',
    'A later event on this device is labelled fraud, so it is still not trusted.',
  ],
});

const letsThrough = ({ prospect }: ExplainedEvent): boolean =>
  prospect !== null && !prospect.obstacle && prospect.blockers.length === 0;

/** Why a refused visitor cannot be let through, so that support promises no more than a label does. */
function hindranceOf({ prospect, participants }: ExplainedEvent): string | undefined {
  if (prospect?.obstacle) return OBSTACLES.of(prospect.obstacle);
  const names = prospect?.blockers.map(say).join(t('、', ', '));
  if (!names) return undefined;
  const isListed = participants.some(({ lists }) => lists.some((list) => list !== 'white'));
  const remedy = t(
    '名单记录可在“用户信息”中点开对应项移除。',
    ' To remove a list entry, open what is listed under “Who”.',
  );
  return (
    t(
      `即使标记为正常，同样的请求仍会被拦下：${names}。`,
      `Even labelled legitimate, the same attempt is stopped by: ${names}.`,
    ) + (isListed ? remedy : '')
  );
}

export function Hindrance({ event }: Pick<Props, 'event'>): VNode | null {
  const hindrance = event.label !== 'fraud' && may('reviewer') && hindranceOf(event);
  return hindrance ? <Notice>{hindrance}</Notice> : null;
}

function LegitDialog({ event, onChange }: Props): VNode {
  const letsIn = letsThrough(event);
  async function save(): Promise<void> {
    await call('PUT events/:id/label', { id: event.id, label: 'legit', based_on: event.label });
    const labelled = await call('GET events/:id', { id: event.id });
    const hindrance = hindranceOf(labelled);
    if (hindrance) toast(hindrance, true);
    else if (!letsThrough(labelled)) toast(t('已标记为正常', 'Marked as legitimate'));
    else {
      toast(t('已放行，请用户在同一设备上重试', 'Done. Ask them to try again on the same device'));
    }
    onChange();
  }
  return (
    <FormDialog
      title={
        letsIn ? t('放行此用户', 'Let this person through') : t('标记为正常', 'Mark as legitimate')
      }
      submit={t('确认', 'Confirm')}
      look="approve"
      onSubmit={save}
    >
      <p>
        {letsIn
          ? t(
              '请先确认对方是号主。此事件会被标记为正常，该账号在这台设备上将受到信任，不再因同样的原因被拦下。',
              'First make sure that they own the account. This labels the event legitimate and trusts the account on this device, so the same findings no longer stop it there.',
            )
          : t(
              '回测和规则统计会把它算作正常事件。若它带有账号和设备，该账号在这台设备上将受到信任。',
              'Backtests and the rules’ figures count it as a good event. If it has an account and a device, the account is trusted on that device.',
            )}
      </p>
      <Hindrance event={event} />
    </FormDialog>
  );
}

function FraudDialog({ event: { id, label }, onChange }: Props): VNode {
  return (
    <FormDialog
      title={t('标记为欺诈', 'Mark as fraud')}
      submit={t('确认', 'Confirm')}
      look="danger"
      onSubmit={({ reason }) =>
        call('PUT events/:id/label', {
          id,
          label: 'fraud',
          based_on: label,
          reason: reason === 'takeover' ? reason : undefined,
        }).then(onChange)
      }
    >
      <ReasonChoice reasons={['fraud', 'takeover']} />
    </FormDialog>
  );
}

export function LabelButtons(props: Props): VNode {
  const { event } = props;
  const letsIn = letsThrough(event);
  return (
    <>
      {event.label !== 'legit' && (
        <Button
          look={letsIn ? 'approve' : undefined}
          onClick={() => openDialog(<LegitDialog {...props} />)}
        >
          {letsIn
            ? t('放行此用户', 'Let this person through')
            : t('标记为正常', 'Mark as legitimate')}
        </Button>
      )}
      <Button onClick={() => openDialog(<FraudDialog {...props} />)}>
        {event.label === 'fraud'
          ? t('修改欺诈原因', 'Change the reason')
          : t('标记为欺诈', 'Mark as fraud')}
      </Button>
    </>
  );
}
