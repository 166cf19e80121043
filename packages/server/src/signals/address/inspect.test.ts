import { describe, expect, it } from 'vitest';
import { inspectAddress } from './inspect';

const keyOf = (text) => inspectAddress(text).key;
const HOME = '浙江省杭州市西湖区文三路138号4栋1单元302室';

describe('one address', () => {
  it.each([
    '西湖区文三路138号4栋1单元302室',
    '中国 浙江 杭州 西湖区 文三路138号4号楼1单元302',
    '浙江省杭州市西湖区浙江省杭州市西湖区文三路138号4幢1单元302室',
    '浙江省杭州市西湖区翠苑街道杭州市西湖区文三路138号4-1-302',
    '浙江省杭州市西湖區文三路１３８號４棟１單元３０２室',
    '杭州市西湖区文三路一百三十八号四栋一单元三零二室',
    '杭州市西湖区文3路138号4#1-302',
    '杭州市西湖区文三路138号4一1一302',
    '杭州市西湖区文三路138号4 1 302',
    '杭州市西湖区文三路138号4楼1门302号',
    '杭州市西湖区文三路138号04栋1单元3楼302房',
    '杭★州市西\u200b湖区【文三路】1*3*8号4栋1单元3 0 2室!!',
    `${HOME}(放快递柜)`,
    `${HOME} 工作日送货，到了打电话 13800138000`,
    `${HOME}请放3号柜`,
    `${HOME}随便写点什么`,
    `${HOME} 张三`,
    `${HOME}[7839]`,
    `${HOME}（310012）`,
    '杭州市文三路138号4栋1单元302室',
    '杭州市西湖区三墩镇文三路138号4栋1单元302室',
    '杭州西湖区古荡文三路138号4栋1单元302室',
    '浙江省杭州市null西湖区文三路138号【4-1-302 到了联系】',
    '张三，13800138000，杭州文三路138号4栋1单元302室',
    `收货人：张三，电话：13800138000，地址：${HOME}`,
    `张三 13800138000 ${HOME} 310012`,
  ])('is also %s', (text) => {
    expect(keyOf(text)).toBe(keyOf(HOME));
  });

  it.each([
    ['上海市浦东新区张杨路100弄5号302室', '上海浦东张杨路100弄5号楼302'],
    ['北京市市辖区朝阳区建国路88号A座1201', '朝阳区建国路88号a栋1201室'],
    ['浙江省杭州市富阳区桂花路7号', '富阳市桂花路七号'],
    ['杭州市紫宣路18号[4410]', '杭州市紫宣路18号 王小明 13800138000'],
    ['杭州市紫宣路18号王小明13800138000', '杭州市紫宣路18号 0571-88886666 李娜'],
    ['义乌市福田街道人民路5号', '义乌市人民路5号'],
    ['重庆市县巫山县广东路8号', '巫山县广东路8号'],
    ['3/21 King St, Newtown NSW 2042', 'Unit 3, 21 King Street, Newtown NSW 2042'],
    ['Attn: Ann Lee 7 Elm St, Reno, tel: 775 555 0100', '7 Elm Street, Reno'],
    ['4 Park Rd, York YO1 7HH', '4 Park Road York YO17HH'],
    ['杭州市江干区凯旋路9号', '江干区凯旋路9号'],
    ['广西壮族自治区南宁市青秀区民族大道1号', '广西南宁青秀区民族大道1号'],
    [
      'Apt. 4B, 12 North Main Street, Springfield, Illinois 62701-1234, USA',
      '12 n main st #4b springfield il 62701',
    ],
    ['350 Fifth Avenue, New York', '350 5th Ave., NY (please leave at the door)'],
    ['Müllerstraße 12, 13353 Berlin', 'MULLER STR. 12 13353 BERLIN'],
  ])('is both %s and %s', (one, other) => {
    expect(keyOf(one)).toBe(keyOf(other));
  });
});

describe('two addresses', () => {
  it.each([
    ['文三路138号4-1-302', '文三路138号41-302'],
    ['文三路138号11栋1单元', '文三路138号1栋11单元'],
    ['阳光大厦3楼', '阳光大厦3号楼'],
    ['阳光大厦A座302', '阳光大厦B座302'],
    ['阳光大厦302A', '阳光大厦302B'],
    ['阳光大厦302室东', '阳光大厦302室西'],
    ['阳光花园(东区)3栋', '阳光花园(西区)3栋'],
    ['文三路138号(3栋302)', '文三路138号(3栋303)'],
    ['人民路9号附1号', '人民路9号附2号'],
    ['解放门路1号', '解放门路2号'],
    ['周末广场3栋302室', '周末广场3栋303室'],
    ['南京市鼓楼区中山路1号', '福州市鼓楼区中山路1号'],
    ['上海市南京路1号', '上海市北京路1号'],
    ['杭州市杭州大厦1号', '杭州市浙江大厦1号'],
    ['杭州市紫宣路18号', '宁波市紫宣路18号'],
    ['余姚市人民路1号', '慈溪市人民路1号'],
    ['慈溪市龙山镇建设路9号', '慈溪市周巷镇建设路9号'],
    ['慈溪市龙山镇王家村9号', '慈溪市周巷镇王家村9号'],
    ['慈溪市龙山镇178号', '慈溪市周巷镇178号'],
    ['慈溪市龙山镇东大街2号', '慈溪市周巷镇东大街2号'],
    ['余姚市人民医院3号楼', '慈溪市人民医院3号楼'],
    ['中山市东区街道兴华路5号', '中山市石岐街道兴华路5号'],
    ['北京市八里庄北里2号', '北京市双井北里2号'],
    ['杭州市西溪花园3幢201', '杭州市古荡花园3幢201'],
    ['杭州市紫金苑3幢【1201】', '杭州市紫金苑3幢【1202】'],
    ['杭州市紫金苑(3幢201室 请电联)', '杭州市紫金苑(3幢202室 请电联)'],
    ['杭州市 陈家里 5号', '杭州市 李家里 5号'],
    ['12 Herzl St, Tel Aviv', '12 Herzl St'],
    ['12 Main St Apt 4', '12 Main St Apt 5'],
    ['1 23rd St', '12 3rd St'],
  ])('are %s and %s', (one, other) => {
    expect(keyOf(one)).not.toBe(keyOf(other));
  });
});

describe('regions', () => {
  it.each([
    ['深圳南山区科苑路1号', '广东省', '深圳市', '南山区'],
    ['昆山市前进路1号', '江苏省', '苏州市', '昆山市'],
    ['重庆市云阳县滨江路1号', '重庆市', '重庆市', '云阳县'],
    ['吉林吉林市船营区', '吉林省', '吉林市', '船营区'],
    ['内蒙古呼和浩特市新城区', '内蒙古自治区', '呼和浩特市', '新城区'],
    ['湖北恩施州利川市', '湖北省', '恩施土家族苗族自治州', '利川市'],
    ['东莞市长安镇', '广东省', '东莞市', ''],
    ['朝阳区建国路1号', '', '', '朝阳区'],
    ['南京东路1号', '', '', ''],
  ])('of %s', (text, province, city, district) => {
    expect(inspectAddress(text)).toMatchObject({ province, city, district });
  });
});

it('hides numbers, names, phones and notes in the mask', () => {
  expect(inspectAddress(`张三 13800138000 ${HOME} 请放门口`).mask).toBe(
    '浙江省杭州市西湖区文三路***',
  );
  expect(inspectAddress('杭州市西湖区文三路一三八号').mask).toBe('浙江省杭州市西湖区文三路***');
  expect(inspectAddress('12 Main St Apt B, Springfield').mask).toBe('*** main st ***, springfield');
});

it.each([
  ['浙江省杭州市钱塘区白杨街道', false, false],
  ['杭州市钱塘区2号大街', false, false],
  [HOME, true, false],
  [`${HOME}(放菜鸟驿站)`, true, false],
  ['杭州市西湖区文三路138号菜鸟驿站', true, true],
  ['杭州市西湖区文三路138号4栋101菜鸟驿站', true, true],
  ['杭州市西湖区浙江大学紫金港校区', false, true],
  ['杭州市西湖区学院路77号', true, false],
  ['Amazon Locker, 12 Main St', true, true],
  ['12 University Ave', true, false],
])('says of %s: building %s, hub %s', (text, hasPremises, isHub) => {
  expect(inspectAddress(text)).toMatchObject({ hasPremises, isHub });
});

it.each(['', ' \u200b', '***', '13800138000', '请放门口'])('finds no address in %j', (text) => {
  expect(keyOf(text)).toBeNull();
});

it.each(['杭州市文三路1**号', '杭州市西湖区**路18号', '杭州市西湖区文三****', '杭州市文三路xx号'])(
  'lets the masked %s identify nobody',
  (text) => {
    const address = inspectAddress(text);
    expect(address).toMatchObject({ masked: true, key: null, city: '杭州市' });
    expect(address.formerKey).toBeUndefined();
  },
);

it('does not take a masked recipient for a masked address', () => {
  expect(inspectAddress(`${HOME} 张** 138****8000`).key).toBe(keyOf(HOME));
});

describe('buildings', () => {
  const buildingOf = (text) => inspectAddress(text).buildingKey;

  it.each([
    ['杭州市文三路138号4栋', ['1单元302室', '2单元1101', '3楼', '502', '9号']],
    ['杭州市文三路138号4', ['-1-302', '-2-501', '-601', '幢', '楼1门302']],
    ['杭州市文三路138号', ['', '302室', '5楼', '某某公司']],
    ['杭州市伟星大厦', ['', '1201', '18楼', '302室']],
    ['12 Main St', ['', ' Apt 4', ' #9b']],
  ])('are one for the rooms of %s', (building, rooms) => {
    const keys = new Set(rooms.map((room) => buildingOf(building + room)));
    expect([...keys]).toEqual([expect.any(String)]);
  });

  it('tell neighbours apart, and need more than a street', () => {
    expect(buildingOf('杭州市紫金苑4栋302')).not.toBe(buildingOf('杭州市紫金苑5栋302'));
    expect(buildingOf('上海市张杨路100弄125号')).not.toBe(buildingOf('上海市张杨路100弄127号'));
    expect(buildingOf('杭州市西湖区文三路')).toBeUndefined();
  });
});
