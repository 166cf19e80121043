import type { Bilingual } from '@riskgate/shared';
import type { FunctionComponent } from 'preact';
import type { Role } from '../api/types';
import { AuditView } from '../audit/audit-view';
import { CampaignsView } from '../campaigns/campaigns-view';
import { EntityView } from '../entities/entity-view';
import { EventsView } from '../events/events-view';
import { ImportView } from '../import/import-view';
import { KeysView } from '../keys/keys-view';
import { ListsView } from '../lists/lists-view';
import { ModelView } from '../model/model-view';
import { OverviewView } from '../overview/overview-view';
import { ReviewView } from '../review/review-view';
import { RulesView } from '../rules/rules-view';
import { UsersView } from '../users/users-view';
import { WebhookView } from '../webhook/webhook-view';

export interface View {
  name: string;
  title: Bilingual;
  role: Role;
  Content: FunctionComponent;
  /** For a view with no menu entry of its own: the entry that it belongs to. */
  under?: string;
  /** Opening another of its items is no new page: the scroll and the focus stay. */
  keepsPlace?: boolean;
}

export const VIEWS: View[] = [
  {
    name: 'overview',
    title: { zh: '概览', en: 'Overview' },
    role: 'viewer',
    Content: OverviewView,
  },
  {
    name: 'review',
    title: { zh: '审核台', en: 'Review desk' },
    role: 'viewer',
    Content: ReviewView,
    keepsPlace: true,
  },
  {
    name: 'campaigns',
    title: { zh: '团伙', en: 'Campaigns' },
    role: 'viewer',
    Content: CampaignsView,
  },
  { name: 'events', title: { zh: '事件', en: 'Events' }, role: 'viewer', Content: EventsView },
  {
    name: 'links',
    title: { zh: '关联', en: 'Links' },
    role: 'viewer',
    Content: EntityView,
    under: 'events',
  },
  {
    name: 'rules',
    title: { zh: '规则', en: 'Rules' },
    role: 'viewer',
    Content: RulesView,
    keepsPlace: true,
  },
  { name: 'lists', title: { zh: '名单', en: 'Lists' }, role: 'viewer', Content: ListsView },
  { name: 'model', title: { zh: '模型', en: 'Model' }, role: 'viewer', Content: ModelView },
  { name: 'import', title: { zh: '导入', en: 'Import' }, role: 'admin', Content: ImportView },
  { name: 'keys', title: { zh: '密钥', en: 'Keys' }, role: 'admin', Content: KeysView },
  {
    name: 'webhook',
    title: { zh: '回调通知', en: 'Webhooks' },
    role: 'admin',
    Content: WebhookView,
  },
  { name: 'users', title: { zh: '成员', en: 'Users' }, role: 'admin', Content: UsersView },
  { name: 'audit', title: { zh: '操作日志', en: 'Audit log' }, role: 'admin', Content: AuditView },
];
