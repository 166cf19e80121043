import { utils, write } from '@e965/xlsx';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { readOrderFile } from './order-rows';

const read = (file, options = {}) =>
  readOrderFile(Buffer.from(file), { timeZone: 'Asia/Shanghai', ...options });
const ordersOf = (...args) =>
  read(...args).values.map(({ value }) => ({ ...value.order, label: value.label }));
const codesOf = (notes) => notes.map(({ code }) => code);
const TIME = '2025-04-18 09:00:00';
const ISO = '2025-04-18T01:00:00.000Z';

describe('a platform’s export', () => {
  it.each([
    [
      'Taobao',
      `订单编号,买家会员名,买家支付宝账号,买家应付货款,买家实际支付金额,收货地址,联系电话,联系手机,订单创建时间,店铺Id,修改后的收货地址
="3000000000000000011",海豚,159****0001,70,65,甲路1号,'021-64001234,'null,${TIME},0,上海市漕溪路2号`,
      {
        buyer_id: '海豚',
        amount: 65,
        buyer_phone: '021-64001234',
        shipping_address: '上海市漕溪路2号',
        payment_id: undefined,
        merchant_id: undefined,
      },
    ],
    [
      'JD',
      `订单号,商品名称,订购数量,下单时间,京东价,订单金额,下单帐号\n31,笔,1,${TIME},5,25,jd_a\n31,本,2,${TIME},10,25,jd_a`,
      { buyer_id: 'jd_a', amount: 25, item_count: 3 },
    ],
    [
      'Douyin',
      `主订单编号,子订单编号,选购商品,订单应付金额,收件人手机号,订单提交时间\n6,61,笔,9.9,1*****12,${TIME}\n6,62,本,9.9,1*****12,${TIME}`,
      { buyer_id: 'anonymous', amount: 19.8 },
    ],
    [
      'Pinduoduo',
      `订单号,用户实付金额(元),商家实收金额(元),省,支付时间\n250418-1\t,12.00\t,15,****,${TIME}`,
      { amount: 12, shipping_address: undefined },
    ],
    [
      'Youzan',
      `订单号,订单创建时间,订单实付金额,收货人/提货人,收货人手机号/提货人手机号,收货人城市,详细收货地址/提货地址,买家手机号\nE1,${TIME},30,甲,13900139000,苏州市,观前街3号,`,
      { buyer_id: '13900139000', shipping_address: '苏州市观前街3号' },
    ],
    [
      'WeChat Pay',
      `交易时间,设备号,微信订单号,商户订单号,用户标识,交易状态,订单金额\n\`${TIME},\`till1,\`42,\`W1,\`oA,\`SUCCESS,\`8.00\n\`${TIME},\`till1,\`42,\`W1,\`oA,\`REFUND,\`0.00\n总交易单数,总金额\n\`2,\`8.00`,
      { order_id: 'W1', buyer_id: 'oA', amount: 8, device_id: undefined },
    ],
    [
      'Alipay',
      `#支付宝业务明细查询\n支付宝交易号,商户订单号,业务类型,创建时间,对方账户,订单金额（元）\n1,P1,交易,${TIME},*芳(a***@qq.com),6\n1,P1,退款,${TIME},*芳(a***@qq.com),-6\n#交易合计：1笔`,
      { order_id: 'P1', buyer_id: 'anonymous', amount: 6 },
    ],
    [
      'Shopify',
      `Name,Email,Total,Created at,Lineitem quantity,Lineitem name,Shipping Street,Shipping City,Shipping Zip,Shipping Country,Shipping Phone\n#7,Bo@example.com,20,2025-04-17 21:00:00 -0400,1,Cap,3 Elm St,Salem,'01970,US,(978) 555-0123\n#7,Bo@example.com,,2025-04-17 21:00:00 -0400,4,Pin,,,,,`,
      {
        buyer_id: 'bo@example.com',
        amount: 20,
        item_count: 5,
        buyer_phone: '+19785550123',
        shipping_address: '3 Elm St, Salem, 01970',
      },
    ],
    [
      'WooCommerce',
      `order_id,order_date,order_total,customer_id,billing_email,shipping_address_1,shipping_city,shipping_state\n88,${TIME},14,0,cy@example.com,3 Elm St,Salem,OR`,
      { buyer_id: 'cy@example.com', shipping_address: '3 Elm St, Salem, OR' },
    ],
    [
      'Stripe',
      'id,Created date (UTC),Amount,Amount Refunded,Status,Customer ID,Card Fingerprint,Dispute Reason\nch_9,2025-04-18 01:00:00,9,0,Paid,cus_9,Fp9,fraudulent\n,2025-04-18 01:00:00,9,,canceled,,,',
      { payment_id: 'Fp9', label: 'fraud' },
    ],
  ])('from %s needs no flags', (layout, text, order) => {
    const file = `${text}\n`;
    expect(read(file)).toMatchObject({ table: { layout }, problems: [] });
    expect(ordersOf(file)).toMatchObject([{ created_at: ISO, ...order }]);
  });
});

it('takes the converted amount of a payment in another currency, and else names its currency', () => {
  const rows = ['3000,jpy,20.10,usd', '900,jpy,,', '88,人民币,,'];
  const file = `id,Amount Refunded,Created (UTC),Amount,Currency,Converted Amount,Converted Currency\n${rows.map((row, at) => `ch_${at},0,${TIME},${row}\n`).join('')}`;
  expect(ordersOf(file).map(({ amount, currency }) => `${amount} ${currency}`)).toEqual([
    '20.1 USD',
    '900 JPY',
    '88 CNY',
  ]);
});

describe('the rows of one order', () => {
  const file = (heading, ...rows) =>
    `订单号,买家,商品名称,${heading},下单时间\n${rows.map(([id, amount], at) => `${id},u,item${at},${amount},${TIME}\n`).join('')}`;
  const amountsOf = (...args) => ordersOf(...args).map(({ amount }) => amount);
  const twice = [
    ['A', 50],
    ['A', 50],
  ];

  it('are refused if equal amounts could be items or the total, until that is said', () => {
    expect(() => read(file('实付金额', ...twice))).toThrow('ambiguous');
    expect(amountsOf(file('实付金额', ...twice), { lineAmounts: 'sum' })).toEqual([100]);
    expect(amountsOf(file('实付金额', ...twice), { lineAmounts: 'once' })).toEqual([50]);
  });

  it('are settled by the heading, or by another order of the file', () => {
    expect(amountsOf(file('订单金额', ...twice))).toEqual([50]);
    expect(amountsOf(file('实付金额', ...twice, ['B', 0.1], ['B', 0.2]))).toEqual([100, 0.3]);
  });

  it('give no order if one of the amounts cannot be read', () => {
    const { values, problems } = read(file('实付金额', ['A', 1], ['A', 2], ['A', 'x']));
    expect([values, codesOf(problems)]).toEqual([[], ['cell.not_number', 'row.order_incomplete']]);
    expect(read(file('实付金额', ['A', 'x'], ['A', 270])).values).toEqual([]);
  });

  it('give no order if one of the amounts to add up is empty', () => {
    const { values, problems } = read(file('实付金额', ['A', 1], ['A', 2], ['B', 3], ['B', '']));
    expect(values.map(({ value }) => value.id)).toEqual(['A']);
    expect(problems).toMatchObject([
      { line: 5, code: 'row.required' },
      { line: 4, code: 'row.order_incomplete' },
    ]);
    expect(read(file('实付金额', ['A', ''], ['A', 270]))).toMatchObject({
      values: [],
      problems: [{ line: 2, code: 'row.required' }],
    });
  });
});

describe('what could be misread in silence', () => {
  const HEAD = 'order_id,buyer_id,amount,created_at';

  it('names a row that lacks a middle cell, and takes one that lacks its last', () => {
    const { values, problems } = read(
      `${HEAD},address,phone,device_id\nA,u,1,${TIME},文三路100号2幢,13800138000,d1\nB,u,1,${TIME},13900139000,d2\nC,u,1,${TIME},文三路102号3幢\n`,
    );
    expect(values.map(({ line }) => line)).toEqual([2, 4]);
    expect(problems).toMatchObject([{ line: 3, code: 'row.shifted' }]);
  });

  it('names the rows that a stray quote swallows', () => {
    const rows = [
      `A,"Big,1,${TIME}`,
      `B,x,1,${TIME}`,
      `C,9",1,${TIME}`,
      `D,"two\nlines",1,${TIME}`,
    ];
    const { values, problems } = read(`order_id,item,amount,created_at\n${rows.join('\n')}\n`);
    expect(values.map(({ value }) => value.id)).toEqual(['D']);
    expect(problems).toMatchObject([{ params: { first: 2, last: 4 } }]);
  });

  it('does not take tags for the label, nor an order’s state for a province', () => {
    const file = `${HEAD},标签,state,address\nA,u,1,${TIME},老客,paid,3 Elm St\nB,u,1,${TIME},1,paid,\n`;
    expect(ordersOf(file)).toMatchObject([{ shipping_address: '3 Elm St' }, { label: undefined }]);
    expect(read(file).table.ignoredColumns).toEqual(['标签', 'state']);
  });

  it('keeps an order whose phone, email or IP cannot be read, and says so', () => {
    const { values, warnings } = read(`${HEAD},phone,email,ip\nA,u,1,${TIME},12345,a@@b,1.2.*.*\n`);
    expect(values).toHaveLength(1);
    expect(warnings.map(({ params }) => params.kind)).toEqual(['phone', 'email', 'ip']);
  });

  it('reads a time in the zone that its heading names', () => {
    expect(ordersOf(`${HEAD} (UTC+9)\nA,u,1,2025-04-18 10:00\n`)[0].created_at).toBe(ISO);
  });
});

describe('containers', () => {
  const ORDER = { order_id: '13805711234', buyer_id: 'R&D', amount: 28.9, created_at: ISO };
  const CSV = `订单号,买家,金额,下单时间\n13805711234,R&D,28.9,${TIME}\n`;
  const zip = (files) =>
    zipSync(
      Object.fromEntries(
        Object.entries(files).map(([name, data]) => [
          name,
          typeof data === 'string' ? strToU8(data) : data,
        ]),
      ),
    );
  const saved = (sheet, { bookType = 'xlsx', date1904 = false } = {}) =>
    write(
      { SheetNames: ['订单'], Sheets: { 订单: sheet }, Workbook: { WBProps: { date1904 } } },
      { type: 'buffer', bookType, bookSST: true },
    );
  const workbook = ({ id = 13805711234, serial = 45765.375, ...options } = {}) => {
    const amount = { t: 'n', v: 28.900000000000002, z: '_-* #,##0.00\\ _D_M_-' };
    const time = { t: 'n', v: serial, z: 'yyyy-mm-dd hh:mm' };
    const rows = [
      [],
      ['订单号', '买家', null, '金额', '下单时间'],
      [],
      [id, 'R&D', null, amount, time],
    ];
    return saved(utils.aoa_to_sheet(rows), options);
  };
  const repacked = (change) =>
    zip(
      Object.fromEntries(
        Object.entries(unzipSync(workbook())).map(([name, data]) => change(name, strFromU8(data))),
      ),
    );
  const cells = (open, close) =>
    CSV.trim()
      .replace('&', '&amp;')
      .split('\n')
      .map((line) =>
        line
          .split(',')
          .map((cell) => open + cell + close)
          .join(''),
      );

  it.each([
    ['a workbook', workbook()],
    ['a workbook that counts from 1904', workbook({ date1904: true, serial: 44303.375 })],
    ['a binary workbook', workbook({ bookType: 'xls' })],
    ['a workbook with backslashes', repacked((name, xml) => [name.replaceAll('/', '\\'), xml])],
    ['a workbook with capitals', repacked((name, xml) => [name.replace('shared', 'Shared'), xml])],
    [
      'a workbook with another prefix',
      repacked((name, xml) => [name, xml.replace(/\br([:=]("http|id))/g, 'rel$1')]),
    ],
    ['a zipped workbook', zip({ 'a.xlsx': workbook() })],
    [
      'a zip with a summary',
      zip({ '汇总.csv': '金额,笔数\n28.9,1\n', '明细.csv': iconv.encode(CSV, 'gbk') }),
    ],
    [
      'an HTML table',
      `<html><table><tr><td colspan=4>导出<tr>${cells('<td>', '').join('<tr>')}</table>`,
    ],
    [
      'Excel 2003 XML',
      `<?xml version="1.0"?><Workbook><Table><Row>${cells('<Cell><Data>', '</Data></Cell>').join('</Row><Row>')}</Row></Table></Workbook>`,
    ],
  ])('reads %s', (_, file) => {
    expect(ordersOf(file)).toMatchObject([ORDER]);
  });

  it('refuses an id that the workbook has rounded, by its row', () => {
    expect(read(workbook({ id: 2912345678901230000 })).problems).toMatchObject([
      { line: 4, code: 'cell.lost_digits' },
    ]);
  });

  const ITEMS = [
    ['订单号', '下单时间', '商品名称', '金额'],
    ['A', TIME, '杯', 30],
    [null, null, '壶', 270],
    ['B', TIME, '杯', 30],
  ];
  const merged = (rows, ...ranges) =>
    saved({ ...utils.aoa_to_sheet(rows), '!merges': ranges.map(utils.decode_range) });

  it.each([
    ['a workbook', merged(ITEMS, 'A2:A3', 'B2:B3')],
    [
      'a workbook that merges the total',
      merged(
        [ITEMS[0], ['A', TIME, '杯', 300], [null, null, '壶'], ITEMS[3]],
        'A2:A3',
        'B2:B3',
        'D2:D3',
      ),
    ],
    [
      'a page',
      `<table><tr><td>订单号<td>下单时间<td>金额<tr><td rowspan=2>A<td rowspan=2>${TIME}<td>150<tr><td>150<tr><td>B<td>${TIME}<td>30</table>`,
    ],
    ['a workbook that was saved as CSV', `${ITEMS.join('\n')}\n,,,330\n`],
  ])('adds up the items under the merged cells of %s', (_, file) => {
    expect(ordersOf(file).map(({ amount }) => amount)).toEqual([300, 30]);
    expect(ordersOf(file, { lineAmounts: 'sum' })[0].amount).toBe(300);
  });

  it('knows the heading 订单日期', () => {
    expect(ordersOf(CSV.replace('下单时间', '订单日期'))).toMatchObject([ORDER]);
  });

  it('asks which of two like tables is meant', () => {
    const file = zip({ 'a.csv': CSV, 'b.csv': CSV.replace('28.9', '3') });
    expect(() => read(file)).toThrow('Choose one');
    expect(ordersOf(file, { sheet: 'b.csv' })).toMatchObject([{ amount: 3 }]);
  });

  it.each([
    ['over 1 MB', zip({ 'a.csv': CSV + ' '.repeat(2 ** 20) })],
    ['damaged', workbook().subarray(0, 400)],
    ['over 1000 columns', '<table><tr><td colspan=1001>x</table>'],
    ['over 50 rows', CSV.repeat(26)],
    ['over 50 rows', saved(utils.aoa_to_sheet(Array(60).fill(['x'])))],
    ['cut short', '<table><tr><td>订单号</td></tr><tr><td>1'],
  ])('refuses a file that is %s', (cause, file) => {
    expect(() => read(file, { maxBytes: 2 ** 20, maxRows: 50 })).toThrow(cause);
  });
});
