import type { Decision } from '@riskgate/shared';
import type { ComponentChildren, VNode } from 'preact';
import type { Label, ListName, ReviewState } from '../api/types';
import { t } from '../i18n/language';
import { LABELS, LISTS, nameOfDecision, REVIEW_STATES } from '../i18n/words';

export type Tone = Decision | 'accent' | 'plain';

export function Badge({
  tone = 'plain',
  children,
}: {
  tone?: Tone;
  children: ComponentChildren;
}): VNode {
  return <span class={`badge ${tone}`}>{children}</span>;
}

export function DecisionBadge({
  decision,
  isOrder,
}: {
  decision: Decision;
  isOrder: boolean;
}): VNode {
  return <Badge tone={decision}>{nameOfDecision(decision, isOrder)}</Badge>;
}

/** Each takes the colour of the decision that it leads to. */
const TONES = {
  black: 'reject',
  grey: 'review',
  white: 'pass',
  pending: 'accent',
  approved: 'pass',
  rejected: 'reject',
  fraud: 'reject',
  legit: 'pass',
} as const;

export function ListBadge({ list }: { list: ListName }): VNode {
  return <Badge tone={TONES[list]}>{LISTS.of(list)}</Badge>;
}

export function ReviewBadge({ state }: { state: ReviewState }): VNode {
  return <Badge tone={TONES[state]}>{REVIEW_STATES.of(state)}</Badge>;
}

export function LabelBadge({ label, reason }: { label: Label; reason?: string | null }): VNode {
  const name =
    label === 'fraud' && reason === 'takeover' ? t('账号被盗', 'Account stolen') : LABELS.of(label);
  return <Badge tone={TONES[label]}>{name}</Badge>;
}

export function Score({
  score,
  decision,
  large,
}: {
  score: number;
  decision: Decision;
  large?: boolean;
}): VNode {
  return <span class={`score ${decision} ${large ? 'large' : ''}`}>{score}</span>;
}
