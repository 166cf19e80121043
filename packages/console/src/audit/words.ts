import type { AuditAction, AuditArea, AuditEntry } from '../api/types';
import { t, vocabulary } from '../i18n/language';
import { LABELS, LIST_TYPES, LISTS, MODES, PLANS, ROLES } from '../i18n/words';
import { REASONS } from '../review/reasons';

export const AREAS = vocabulary<AuditArea>({
  review: ['审核', 'Reviews'],
  rules: ['规则', 'Rules'],
  list: ['名单', 'Lists'],
  key: ['密钥', 'Keys'],
  webhook: ['回调通知', 'Webhooks'],
  user: ['成员', 'Users'],
  privacy: ['个人信息', 'Personal data'],
  model: ['模型', 'Model'],
});

export const ACTIONS = vocabulary<AuditAction>({
  'review.approved': ['放行订单', 'Approved an order'],
  'review.rejected': ['拒绝订单', 'Rejected an order'],
  'review.label': ['标记事件', 'Labelled an event'],
  'review.rating': ['提交手机号评级', 'Committed a phone rating'],
  'review.campaign': ['处理团伙', 'Decided a campaign'],
  'review.note': ['添加备注', 'Added a note'],
  'review.unnote': ['删除备注', 'Deleted a note'],
  'privacy.erase': ['删除个人信息', 'Erased a person'],
  'privacy.events': ['导出事件', 'Exported events'],
  'model.train': ['训练模型', 'Trained the model'],
  'model.activate': ['启用模型', 'Put a model in force'],
  'model.rollback': ['回滚模型', 'Rolled the model back'],
  'model.import': ['导入订单', 'Imported orders'],
  'model.import_events': ['导入注册和登录', 'Imported sign-ups and logins'],
  'rules.publish': ['发布规则', 'Published rules'],
  'rules.rollback': ['回滚规则', 'Rolled rules back'],
  'rules.mode': ['切换模式', 'Switched a flow’s mode'],
  'rules.delete': ['删除规则集', 'Deleted a flow'],
  'rules.propose': ['提交草稿', 'Proposed a draft'],
  'list.add': ['加入名单', 'Added to a list'],
  'list.remove': ['移出名单', 'Removed from a list'],
  'list.import': ['导入名单', 'Imported lists'],
  'list.export': ['导出名单', 'Exported lists'],
  'key.create': ['创建密钥', 'Created a key'],
  'key.update': ['修改密钥', 'Changed a key'],
  'key.rotate': ['轮换令牌和会话的签名密钥', 'Rotated the keys that sign tokens and sessions'],
  'key.revoke': ['吊销密钥', 'Revoked a key'],
  'webhook.set': ['保存回调', 'Saved a webhook'],
  'webhook.rotate': ['更换回调密钥', 'Replaced the webhook’s secret'],
  'webhook.remove': ['删除回调', 'Removed a webhook'],
  'webhook.test': ['发送测试消息', 'Sent a test message'],
  'webhook.retry': ['重新发送消息', 'Sent a message again'],
  'user.create': ['添加成员', 'Added a user'],
  'user.role': ['修改角色', 'Changed a role'],
  'user.password': ['修改密码', 'Changed a password'],
  'user.remove': ['移除成员', 'Removed a user'],
  'user.login': ['登录', 'Signed in'],
  'user.login_failed': ['登录失败', 'A sign-in failed'],
  'user.otp_on': ['开启两步验证', 'Turned one-time passwords on'],
  'user.otp_off': ['关闭两步验证', 'Turned one-time passwords off'],
  'user.recovery': ['使用恢复码', 'Used a recovery code'],
});

const CAUSES = vocabulary({
  name: ['用户名不存在', 'Unknown name'],
  password: ['密码错误', 'Wrong password'],
  code: ['动态码错误', 'Wrong code'],
});

/** How each known part of an entry's detail reads. Any other is shown as it is. */
const WORDINGS: Record<string, (value: string) => string> = {
  list: LISTS.of,
  type: LIST_TYPES.of,
  role: ROLES.of,
  former_role: (role) => t(`原为${ROLES.of(role)}`, `was ${ROLES.of(role)}`),
  mode: MODES.of,
  origins: (origins) => t(`来源域名：${origins}`, `origins: ${origins}`),
  scopes: (scopes) => t(`权限范围：${scopes}`, `scopes: ${scopes}`),
  plan: PLANS.of,
  label: (label) => (label === 'open' ? t('撤销', 'undone') : LABELS.of(label)),
  accounts: (accounts) => t(`账号 ${accounts} 个`, `accounts: ${accounts}`),
  reason: REASONS.of,
  cause: CAUSES.of,
  codes_left: (codes) => t(`还剩 ${codes} 个`, `${codes} left`),
  version: (version) => `v${version}`,
  restored: (version) => t(`内容同 v${version}`, `a copy of v${version}`),
  imported: (rows) => t(`导入 ${rows} 行`, `${rows} imported`),
  events: (events) => t(`事件 ${events} 个`, `events: ${events}`),
  list_entries: (entries) => t(`名单记录 ${entries} 条`, `list entries: ${entries}`),
  skipped: (rows) => t(`跳过 ${rows} 行`, `${rows} skipped`),
};

export function detailsOf({ detail }: AuditEntry): string[] {
  const given = Object.entries(detail).filter(([, value]) => value !== null);
  return given.map(([name, value]) => (WORDINGS[name] ?? String)(String(value)));
}
