import { expect, it } from 'vitest';
import { classifyOperator } from './classify';

it.each([
  ['37963 Hangzhou Alibaba Advertising Co.,Ltd.', 'hosting', '阿里云'],
  ['137718 Beijing Volcano Engine Technology Co., Ltd.', 'hosting', '火山引擎'],
  ['38365 Beijing Baidu Netcom', 'hosting', '百度云'],
  ['131486 Beijing Jingdong', 'hosting', '京东云'],
  ['59019 Beijing Kingsoft', 'hosting', '金山云'],
  ['55960 Beijing Guanghuan Xinwang Digital', 'hosting', 'AWS 中国'],
  ['58593 Shanghai Blue Cloud', 'hosting', 'Azure 中国'],
  ['4134 No.31,Jin-rong Street', 'other', '中国电信'],
  ['134768 Cloud Base network', 'other', '中国电信'],
  ['4837 ', 'other', '中国联通'],
  ['9808 Guangdong Mobile Communication Co.Ltd.', 'other', '中国移动'],
  ['58519 China Telecom', 'hosting', '天翼云'],
  ['64500 CHINANET Example province Cloud IDC', 'other', '中国电信'],
])('knows %s', (label, kind, name) => {
  expect(classifyOperator(label)).toMatchObject({ kind, name });
});

it.each([
  ['Example Hosting Ltd', 'hosting'],
  ['ExampleVPS LLC', 'hosting'],
  ['Amazon.com, Inc.', 'hosting'],
  ['Example VPN AB', 'vpn'],
  ['Google Fiber Inc.', 'other'],
  ['AMAZONIA TELECOMUNICACOES', 'other'],
  ['St. Cloud State University', 'other'],
  ['Colorado Springs Utilities', 'other'],
  ['Example Hostel Group', 'other'],
  ['Zscaler Cloud', 'other'],
])('takes an unlisted %s for %s', (name, kind) => {
  expect(classifyOperator(`64500 ${name}`)).toEqual({ asn: 64500, name, kind });
});
