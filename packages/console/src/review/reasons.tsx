import type { VNode } from 'preact';
import type { RejectionReason } from '../api/types';
import { t, vocabulary } from '../i18n/language';

export const REASONS = vocabulary<RejectionReason>({
  fraud: ['欺诈', 'Fraud'],
  takeover: ['账号被盗', 'Account stolen'],
  other: ['其他原因', 'Other'],
});

const EFFECTS = vocabulary<RejectionReason>({
  fraud: [
    '标记为欺诈。此账号及其设备、地址、支付方式今后的风险都会升高，模型也会从中学习。',
    'Labels it fraud. The account and its devices, addresses and cards count as risky from now on, and the model learns from it.',
  ],
  takeover: [
    '标记为欺诈，但号主是受害者：只计入盗号者的设备、地址和支付方式，号主不受影响。',
    'Labels it fraud, with the owner as the victim. It counts against the thief’s device, address and card, and not against the account.',
  ],
  other: [
    '如缺货、重复下单。不做任何标记，不影响买家今后的评分。',
    'Such as out of stock or ordered twice. It labels nothing, and the buyer’s later scores stay as they are.',
  ],
});

interface Props {
  reasons: RejectionReason[];
  onChange?(reason: RejectionReason): void;
}

/** None is chosen at first. A digit chooses one and moves on to the next field. */
export function ReasonChoice({ reasons, onChange }: Props): VNode {
  function chooseByDigit(event: KeyboardEvent): void {
    const group = event.currentTarget as HTMLFieldSetElement;
    const radio = group.querySelectorAll('input')[Number(event.key) - 1];
    if (!radio) return;
    event.preventDefault();
    radio.click();
    (group.nextElementSibling?.querySelector('input') ?? radio).focus();
  }
  return (
    <fieldset onKeyDown={chooseByDigit}>
      <legend>{t('原因', 'Reason')}</legend>
      {reasons.map((reason, index) => (
        <label key={reason} class="check option">
          <input
            type="radio"
            name="reason"
            value={reason}
            required
            onChange={() => onChange?.(reason)}
          />
          <span>
            <strong>{REASONS.of(reason)}</strong>
            <span class="muted small">{EFFECTS.of(reason)}</span>
          </span>
          <kbd aria-hidden="true">{index + 1}</kbd>
        </label>
      ))}
    </fieldset>
  );
}
