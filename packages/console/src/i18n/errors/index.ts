/** The server words its errors in English and gives them codes. This words the codes in Chinese. */
import { Failure } from '../../api/client';
import type { ConsoleFailure } from '../../api/types';
import { language } from '../language';
import { FILES } from './files';
import { FLOWS } from './flows';
import { GENERAL } from './general';
import type { Wordings } from './wording';

export const WORDINGS: Wordings = { ...GENERAL, ...FILES, ...FLOWS };

const FIELD_NAMES: Record<string, string> = {
  id: '标识',
  name: '名称',
  password: '密码',
  value: '内容',
  list: '名单',
  type: '类型',
  reason: '原因',
  note: '备注',
  text: '备注',
  url: '接收地址',
  project: '项目名',
  origins: '来源域名',
  scopes: '权限范围',
  expires_at: '到期时间',
  since: '开始时间',
  until: '结束时间',
  q: '搜索内容',
};

/** For a failure without a code, whose kind says all that an operator needs. */
const KINDS: Partial<Record<ConsoleFailure['error'], string>> = {
  not_found: '记录不存在，可能已被删除',
  unknown_flow: '没有这个规则集',
  missing_key: '请先登录',
  rate_limited: '操作过于频繁，请稍后再试',
  unavailable: '服务暂时不可用，请稍后重试',
  internal: '服务器内部错误，详情见服务端日志',
};

/** A failure, a problem in a flow, or a bad row of a file. */
export function serverMessage(fault: Partial<ConsoleFailure> & { message: string }): string {
  const { message, error, code = '', params = {}, field = '' } = fault;
  if (language.get() === 'en') return message;
  const name = FIELD_NAMES[field.replace(/\..*/, '')] ?? (field && `${field} `);
  // The English message still names the cause, where there is no Chinese for it.
  return WORDINGS[code]?.(params, name) ?? (error && KINDS[error]) ?? message;
}

export function errorMessage(error: Error): string {
  if (!(error instanceof Failure)) return error.message;
  const { body } = error;
  return body.problems?.map(serverMessage).join('\n') ?? serverMessage(body);
}
