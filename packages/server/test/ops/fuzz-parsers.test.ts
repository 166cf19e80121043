import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { inspectAddress } from '../../src/signals/address/inspect';
import { readReport } from '../../src/checks/collection/read-report';
import { inspectEmail } from '../../src/signals/email/inspect';
import { readFlowFile } from '../../src/admin/files/flow-file';
import { readOrderFile } from '../../src/admin/files/order-rows';
import { assessBrowser } from '../../src/signals/browser/assess';
import { MAX_UA_LENGTH, readTraits } from '../../src/signals/browser/read-traits';
import { maskAccount } from '../../src/decision/history/subject';
import { parseForm } from '../../src/entry/http/body';
import { parseNetwork } from '../../src/signals/ip/network';
import { parseIp } from '../../src/signals/ip/parse';
import { inspectPhone } from '../../src/signals/phone/inspect';
import { compileFlow } from '../../src/decision/rules/compile';
import { parseFlow } from '../../src/decision/rules/flow';
import { judge } from '../../src/decision/rules/judge';
import { readDatetime } from '../../src/lib/datetime';
import { RiskgateError } from '../../src/lib/errors';
import { wechatPhone } from '../support/devices';
import { newReport } from '../support/visitor';
import { garbled, runs } from './odd-input';

const timeZone = 'Asia/Shanghai';
const flowWith = (when: string, detail = '') => ({
  id: 'f',
  rules: [{ id: 'A', name: 'A', when, detail, weight: 5 }],
});
const runFlow = (flow: object) => judge(compileFlow(parseFlow(flow)), { facts: {} });
const ORDERS =
  '订单号,买家,金额,下单时间,手机号\r\nA1,u1,"¥1,299.50",2025年3月10日 下午2:30,13812345678\r\nA2,u2,5,10/03/2025 2:30 PM,1.38E+10\r\n';

/** Each with a good input, and the length to try: for a request's field, the most it may have. */
const PARSERS: [string, (text: string) => unknown, string, number][] = [
  ['phone numbers', inspectPhone, '+86 (138) 1234-5678', 500],
  ['emails', (text) => inspectEmail(text, new Set()), 'Li.Lei+a1@mail.例子.edu.cn', 500],
  ['account ids', maskAccount, '+86 138-1234-5678', 500],
  ['IPs', parseIp, '[::ffff:203.0.113.7]:443', 16_384],
  ['networks', parseNetwork, '2001:db8:0:1::/48', 500],
  [
    'Chinese addresses',
    inspectAddress,
    '广西壮族自治区南宁市青秀区民族大道九十号 3栋2单元201室(放门口 13812345678)',
    500,
  ],
  ['foreign addresses', inspectAddress, 'Apt. #4B, 221 N. Baker Street, London NW1 6XE', 500],
  ['user agents', (ua) => assessBrowser(readTraits({ ua })), wechatPhone.ua, MAX_UA_LENGTH],
  [
    'reports',
    (text) => assessBrowser(readReport(text).traits),
    JSON.stringify(newReport()),
    16_384,
  ],
  [
    'datetimes',
    (text) => new Date(readDatetime(text, timeZone, 'at')).toISOString(),
    '2025-03-10T12:00:00.5+08:00',
    64,
  ],
  ['forms', parseForm, 'a[]=1&a[b]=2&c=%E4%B8%AD&c=3', 65_536],
  [
    'conditions',
    (when) => runFlow(flowWith(when)),
    '!(order.amount / 2.0 > 1.0) || event.scene in ["a", "b"]',
    4000,
  ],
  [
    'templates',
    (text) => runFlow(flowWith('true', text)),
    'At {event.hour} for {order.amount}',
    300,
  ],
  [
    'flow files',
    (text) => readFlowFile(Buffer.from(text)),
    JSON.stringify(flowWith('true')),
    20_000,
  ],
  ['order files', (text) => readOrderFile(Buffer.from(text), { timeZone }), ORDERS, 2000],
];

describe.each(PARSERS)('the parser of %s', (_, parse, good, longest) => {
  function readOrRefuse(text: string) {
    try {
      parse(text);
    } catch (error) {
      if (!(error instanceof RiskgateError && error.kind === 'invalid_input')) throw error;
    }
  }

  it('reads garbled input, or refuses it as invalid', () => {
    expect(parse(good)).toBeTruthy();
    fc.assert(fc.property(garbled(good), readOrRefuse), { numRuns: runs(200) });
  });

  // A pattern that backtracked exponentially would never finish. The linter bars the slower growths.
  it('finishes on a stretch that is repeated up to the limit', () => {
    const pumped = fc
      .tuple(fc.nat(good.length - 1), fc.integer({ min: 1, max: 6 }), fc.constantFrom(good, '!'))
      .map(([at, size, rest]) => {
        const [head, tail] = [good.slice(0, at), rest.slice(at) || '!'];
        return head.padEnd(longest - tail.length, good.slice(at, at + size)) + tail;
      });
    fc.assert(fc.property(pumped, readOrRefuse), { numRuns: runs(40) });
  });
});
