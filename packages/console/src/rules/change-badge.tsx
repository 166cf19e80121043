import type { VNode } from 'preact';
import { vocabulary } from '../i18n/language';
import { Badge } from '../ui/badge';
import type { ChangeKind } from './changes';

const KINDS = vocabulary<ChangeKind>({
  added: ['新增', 'New'],
  changed: ['已修改', 'Changed'],
  removed: ['已删除', 'Removed'],
});

export function ChangeBadge({ kind }: { kind: ChangeKind }): VNode {
  return <Badge tone={kind === 'removed' ? 'reject' : 'accent'}>{KINDS.of(kind)}</Badge>;
}
