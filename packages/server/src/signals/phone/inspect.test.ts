import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { inspectPhone } from './inspect';

const mobile = fc.stringMatching(/^1[3-9]\d{9}$/);

describe('inspectPhone', () => {
  it.each([
    ['13800138000', 'normal', '中国移动'],
    ['18600001111', 'normal', '中国联通'],
    ['19900001111', 'normal', '中国电信'],
    ['19200001111', 'normal', '中国广电'],
    ['17012345678', 'mvno', '虚拟运营商'],
    ['16200001111', 'mvno', '虚拟运营商'],
    ['1064800001111', 'iot', '中国移动'],
    ['1410000011112', 'iot', '中国电信'],
    ['14500001111', 'data', '中国联通'],
    ['13490001111', 'satellite', '中国电信'],
    ['13480001111', 'normal', '中国移动'],
  ])('classes %s as %s of %s', (number, type, carrier) => {
    expect(inspectPhone(number)).toMatchObject({ valid: true, canonical: number, type, carrier });
  });

  it('takes an unallocated prefix for valid', () => {
    expect(inspectPhone('19400001111')).toMatchObject({
      valid: true,
      type: 'unknown',
      carrier: '',
    });
  });

  it.each([
    ['13805711234', '浙江省', '杭州市'],
    ['13901012345', '北京市', '北京市'],
    ['13907711234', '广西壮族自治区', '南宁市'],
  ])('knows where %s was issued', (number, province, city) => {
    expect(inspectPhone(number)).toMatchObject({ country: 'CN', province, city });
  });

  it('reads a pasted number as the plain one', () => {
    const prefix = fc.constantFrom('', '+86', '0086', '86', '(+86)', '＋８６', '0');
    const noise = fc.constantFrom(
      '',
      ' ',
      '-',
      '\u00a0',
      '\u2011',
      '\u202d',
      '\u202c',
      '\u200e',
      '\u3000',
    );
    const digits = fc.array(fc.tuple(noise, fc.boolean()), { minLength: 11, maxLength: 11 });
    fc.assert(
      fc.property(mobile, prefix, digits, (number, code, forms) => {
        const typed = forms.map(
          ([gap, isWide], at) =>
            gap + (isWide ? String.fromCharCode(0xff10 + Number(number[at])) : number[at]),
        );
        expect(inspectPhone(code + typed.join(''))).toEqual(inspectPhone(number));
      }),
    );
  });

  it.each([
    ['+852 9123 4567', '+85291234567', 'HK'],
    ['852-91234567', '+85291234567', 'HK'],
    ['0044 (0)7400 123456', '+447400123456', 'GB'],
    ['+1 (415) 555-2671', '+14155552671', 'US'],
  ])('reads %s as international', (typed, canonical, country) => {
    expect(inspectPhone(typed)).toMatchObject({
      valid: true,
      type: 'international',
      canonical,
      country,
    });
  });

  it.each(
    [
      '',
      '12345',
      '12345678901',
      '1380013800',
      '138001380001',
      '+86 1234',
      '1.38E+10',
      '138abc38000',
      '+999123456789',
      '1'.repeat(1e6),
    ].map((text) => [text.slice(0, 20), text]),
  )('finds "%s" malformed', (_, text) => {
    expect(inspectPhone(text)).toMatchObject({ valid: false, canonical: null, block: null });
  });

  it.each(['138****1234', '+86 138＊＊＊＊1234', '138xxxx1234'])(
    'lets %s identify nobody',
    (typed) => {
      expect(inspectPhone(typed)).toMatchObject({
        valid: true,
        masked: true,
        canonical: null,
        block: null,
        mask: '138****1234',
      });
    },
  );

  it.each([
    ['15780001234-5678', 'privacy', '15780001234-5678', ['15780001234']],
    ['157 8000 1234 转 5678', 'privacy', '15780001234-5678', ['15780001234']],
    ['15780001234,5678', 'privacy', '15780001234-5678', ['15780001234']],
    ['王五 15780001234分机号：5678', 'privacy', '15780001234-5678', ['15780001234']],
    ['0571-88886666', 'landline', '057188886666', []],
    ['+86 571 8888 6666', 'landline', '057188886666', []],
    ['400-820-1234', 'landline', '4008201234', []],
    ['(010) 6552 9988', 'landline', '01065529988', []],
    ['0571-88886666-802', 'landline', '057188886666-802', ['057188886666']],
    ['13800138000转8', 'normal', '13800138000', []],
    ['张三13800138000', 'normal', '13800138000', []],
    ['138 0013 8000（张三）', 'normal', '13800138000', []],
    ['Tel: 13800138000', 'normal', '13800138000', []],
    ['13800138000 13900139000', 'normal', '13800138000', ['13900139000']],
    ['13800138000/0571-88886666', 'normal', '13800138000', ['057188886666']],
    ['+1 415 555 2671 ext. 12', 'international', '+14155552671', []],
    ['13800138000abc', 'unknown', null, ['13800138000']],
  ])('reads %s as %s', (typed, type, canonical, otherNumbers) => {
    expect(inspectPhone(typed)).toMatchObject({ type, canonical, otherNumbers });
  });

  it('does not take the users of one relay number for neighbours', () => {
    expect(inspectPhone('17080001234-5678')).toMatchObject({ valid: true, block: null, city: '' });
  });

  it('gives a hundred neighbours one block', () => {
    expect(inspectPhone('17012345600').block).toBe(inspectPhone('17012345699').block);
    expect(inspectPhone('17012345700').block).not.toBe(inspectPhone('17012345699').block);
  });

  it('masks at least four digits of anything, and lets no other text through', () => {
    fc.assert(
      fc.property(
        fc.oneof(fc.string({ unit: 'grapheme' }), fc.stringMatching(/^\d{1,20}$/)),
        (text) => {
          const { mask } = inspectPhone(text);
          const count = (of) => of.normalize('NFKC').replace(/\D/g, '').length;
          expect(mask).toMatch(/^[+\d ]*\*{4}\d*$/);
          expect(count(mask)).toBeLessThanOrEqual(Math.max(0, count(text) - 4));
        },
      ),
    );
  });
});
