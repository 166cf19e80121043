/** Reads past sign-ups and logins. */
import { createHash } from 'node:crypto';
import { MAX_IDENTIFIER_LENGTH } from '../../checks/verdict/schemas';
import { MAX_ID_LENGTH, object, optional, parseInput, text } from '../../lib/schema';
import type { Outcome } from '../../platform/store/tables';
import { readEmail, readId, readIp, readPhone } from './contacts';
import { names } from './order-columns';
import { findChoice, foldWord, readRows, required } from './row-reader';
import type { Choices, ReadOptions, ReadRows, Row } from './row-reader';
import { dropColumn, readTable, requireColumns } from './table';
import { readCreatedAt, type Dated } from './time-order';

const HEADINGS = {
  scene: names('场景, 事件, 事件类型, 操作类型, 类型, event, event_type, action'),
  account_id:
    names(`用户id, 会员id, 账号, 帐号, 登录账号, 用户名, 登录名, user_id, account, username,
    user, customer_id`),
  created_at:
    names(`登录时间, 注册时间, 发生时间, 操作时间, 创建时间, 时间, login_time, login timestamp,
    registered_at, timestamp, time`),
  created_on: names('登录日期, 注册日期, 日期, date'),
  outcome: names('结果, 登录结果, 是否成功, result, success, login successful'),
  ip: names('ip地址, 登录ip, 注册ip, ip_address, client ip'),
  user_agent: [],
  device_id: names('设备id, 设备号, 设备'),
  mobile: names('手机号, 手机号码, 手机, phone'),
  email: names('邮箱, 电子邮箱'),
};
type EventField = keyof typeof HEADINGS;

/** Any other word is the name of a scene. */
const SCENE_WORDS: Choices<string> = {
  register: names('注册, signup, sign-up, sign_up, sign up, registration'),
  login: names('登录, 登陆, signin, sign-in, sign_in, sign in, log in'),
  password_reset: names('找回密码, 重置密码, password reset'),
};
const OUTCOME_WORDS: Choices<Outcome> = {
  success: names('成功, 是, ok, succeeded, successful, true, yes, 1'),
  failure: names('失败, 否, fail, failed, false, no, 0'),
  verified: names('已验证, 验证通过'),
};

const contact = optional(text(MAX_IDENTIFIER_LENGTH));
const fieldsSchema = object({
  account_id: contact,
  mobile: contact,
  email: contact,
  ip: contact,
  device_id: optional(text(MAX_ID_LENGTH)),
});

export interface EventRow extends Required<Dated>, ReturnType<typeof fieldsSchema.parse> {
  scene: string;
  outcome?: Outcome;
}

export interface EventFileOptions extends ReadOptions {
  /** For rows that name no scene. */
  scene?: string;
}

function readEvent(row: Row<EventField>, defaultScene?: string): Omit<EventRow, 'id'> {
  const scene = required('scene', row.text('scene') ?? defaultScene);
  const account = row.identifier('account_id');
  const fields = parseInput(fieldsSchema, {
    account_id: account?.includes('*') ? undefined : account,
    mobile: readPhone(row, 'mobile'),
    email: readEmail(row, 'email'),
    ip: readIp(row, 'ip'),
    device_id: readId(row, 'device_id'),
  });
  required('account_id', fields.account_id ?? fields.mobile ?? fields.email);
  return {
    scene: findChoice(scene, SCENE_WORDS) ?? foldWord(scene),
    at: Date.parse(required('created_at', readCreatedAt(row))),
    outcome: row.choice('outcome', OUTCOME_WORDS),
    ...fields,
  };
}

/** Throws `invalid_input` if the file as a whole cannot be read. */
export function readEventFile(file: Uint8Array, options: EventFileOptions): ReadRows<EventRow> {
  const table = readTable<EventField>(file, { headings: HEADINGS }, options);
  // Strangers share a user agent, so it can stand for no device. A verdict takes none either.
  dropColumn(table, 'user_agent');
  if (!options.scene) requireColumns(table, ['scene']);
  requireColumns(table, [
    ['account_id', 'mobile', 'email'],
    ['created_at', 'created_on'],
  ]);

  // An attempt has no id of its own, and one account can make several in a second.
  const seen = new Map<string, number>();
  return readRows(table, options, (row) => {
    const event = readEvent(row, options.scene);
    const who = JSON.stringify([
      event.scene,
      event.at,
      event.account_id ?? event.mobile ?? event.email,
    ]);
    const place = (seen.get(who) ?? 0) + 1;
    seen.set(who, place);
    return {
      id: createHash('sha256')
        .update(who + place)
        .digest('base64url'),
      ...event,
    };
  });
}
