import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseListedDomain } from './domain-list';
import { inspectEmail } from './inspect';
import { parseEmail } from './parse';

const inspect = (address, ...listed) => inspectEmail(address, new Set(listed));

describe('parseEmail', () => {
  it.each([
    ' Ann@Example.COM ',
    'ａｎｎ＠ｅｘａｍｐｌｅ。ｃｏｍ',
    '\u200eann@example.com.',
    'Ann Lee <ann@example.com>',
    'mailto:ann@example.com',
  ])('reads %j as the plain address', (typed) => {
    expect(parseEmail(typed)).toEqual({
      validFormat: true,
      address: 'ann@example.com',
      mailbox: 'ann@example.com',
      domain: 'example.com',
      mask: 'a***@example.com',
    });
  });

  it('takes international addresses', () => {
    expect(parseEmail('用户@例子.中国')).toMatchObject({
      validFormat: true,
      domain: 'xn--fsqu00a.xn--fiqs8s',
    });
    expect(parseEmail("o'neil@example.museum").validFormat).toBe(true);
  });

  it.each([
    '',
    'ann',
    'ann@',
    '@example.com',
    'ann@example',
    'a b@example.com',
    'a..b@example.com',
    '.a@example.com',
    'a@b@example.com',
    'a@-x.com',
    'a@x..com',
    'a@1.2.3.4',
    'a@x.com/y',
    `${'a'.repeat(65)}@x.com`,
  ])('finds %j malformed', (text) => {
    expect(parseEmail(text)).toMatchObject({
      validFormat: false,
      address: null,
      mailbox: null,
      domain: '',
    });
  });

  it.each([
    ['A.n.n+shop@googlemail.com', 'ann@gmail.com'],
    ['a.nn+1@outlook.com', 'a.nn@outlook.com'],
    ['a.nn@163.com', 'a.nn@163.com'],
    ['ann@me.com', 'ann@icloud.com'],
    ['ann-shop@yahoo.com', 'ann@yahoo.com'],
    ['ann-lee@example.com', 'ann-lee@example.com'],
    ['shop@ann.fastmail.com', 'ann@fastmail.com'],
    ['+ann@example.com', '+ann@example.com'],
  ])('delivers %s to %s', (alias, mailbox) => {
    expect(parseEmail(alias).mailbox).toBe(mailbox);
  });

  it('shows at most one character of a name, and no markup', () => {
    fc.assert(
      fc.property(fc.oneof(fc.emailAddress(), fc.string({ unit: 'grapheme' })), (text) => {
        expect(parseEmail(text).mask).toMatch(/^[\p{L}\p{N}]?\*{3}(?:@[a-z\d.-]+)?$/u);
      }),
    );
  });

  it('reads its own spelling back', () => {
    fc.assert(
      fc.property(fc.emailAddress(), (text) => {
        const parsed = parseEmail(text);
        fc.pre(parsed.validFormat);
        expect(parseEmail(parsed.address!)).toEqual(parsed);
      }),
    );
  });
});

describe('inspectEmail', () => {
  it('catches subdomains of a listed domain, and not its lookalikes', () => {
    expect(inspect('a@x.y.trash.com', 'trash.com').isDisposable).toBe(true);
    expect(inspect('a@nottrash.com', 'trash.com').isDisposable).toBe(false);
  });

  it.each([
    'qq.com',
    'vip.qq.com',
    '163.com',
    '126.com',
    '139.com',
    '189.cn',
    '21cn.com',
    'yeah.net',
    'tom.com',
  ])('trusts %s, whatever a list says', (domain) => {
    expect(inspect(`a@${domain}`, domain)).toMatchObject({ isTrusted: true, isDisposable: false });
  });

  it.each(['privaterelay.appleid.com', 'mozmail.com', 'duck.com', 'ann.anonaddy.com'])(
    'takes %s for a relay, whatever a list says',
    (domain) => {
      expect(inspect(`x7k2m9q4w1@${domain}`, domain)).toMatchObject({
        isRelay: true,
        isDisposable: false,
        isMachineMade: false,
      });
    },
  );

  it('spares universities, and lists no public suffix', () => {
    expect(inspect('a@stu.example.edu.cn', 'example.edu.cn').isDisposable).toBe(false);
    expect(['edu.cn', 'com', 'co.uk', 'eu.org', '*.Trash.com'].map(parseListedDomain)).toEqual([
      null,
      null,
      null,
      null,
      'trash.com',
    ]);
  });

  it.each([
    '1234567890',
    '13800138000',
    'zhangsan19880102',
    'zhangchengshuang',
    'wxh_zjl2008',
    'krzysztof.szczepanski',
    'j.r.r.tolkien',
    'ann+x7k2m9q4w1z8',
    'li520wang1314',
  ])('takes %s for a person', (local) => {
    expect(inspect(`${local}@qq.com`).isMachineMade).toBe(false);
  });

  it.each([
    'x7k2m9q4w1',
    '9f86d081884c7d65',
    'xkqjzvbwprtm',
    'j.o.h.n.s.m.ith',
    '123e4567-e89b-12d3-a456-426614174000',
  ])('takes %s for a program', (local) => {
    expect(inspect(`${local}@gmail.com`).isMachineMade).toBe(true);
  });
});
