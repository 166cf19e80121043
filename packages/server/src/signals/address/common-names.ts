/** Names that recur from town to town, and so do not say where in a city an address is. */

const ROADS = `
  人民 中山 解放 建设 和平 文化 振兴 胜利 新华 幸福 光明 朝阳 迎宾 环城 团结 友谊 育才 工业 青年 民主
  前进 红旗 向阳 东风 健康 劳动 建国 复兴 中兴 新兴 兴华 兴业 创业 发展 富强 富民 民生 文明 文昌 平安
  永安 太平 长安 长江 黄河 北京 南京 上海 滨江 滨河 沿江 沿河 公园 学院 学府 车站 站前 府前 镇前 市场
  商业 商贸 中心 中央 世纪 开发 科技 广场 花园 体育 教育 步行 新建 新民 新城 为民 爱民 利民 政府 交通
  51 81 城东 城西 城南 城北 城中 东门 西门 南门 北门 东环 西环 南环 北环 外环 环`;
const ESTATES =
  '阳光 幸福 和平 光明 团结 胜利 红旗 东风 新华 新建 新民 太平 永安 花园 锦绣 世纪 安置';
const FACILITIES = `
  经济 技术 高新 开发 工业 产业 科技 创业 物流 园区 人民 政府 医院 中医院 卫生院 实验 中心 小学 中学 高级
  初级 职业 学校 幼儿园 派出所 公安局 村委会 居委会 邮局 邮政 车站 汽车 火车 农贸 市场 菜场 超市 商业 广场
  万达 菜鸟 驿站 丰巢 快递 代收 自提 服务 银行 农业 工商 中国 门口 对面 附近 旁边 社区 宿舍
  国际 商务 大厦 大楼 公寓 花园`;

function anyOf(words: string): string {
  return `(?:${words.trim().split(/\s+/).join('|')})`;
}

const COMMON = new RegExp(
  [
    `${anyOf(ROADS)}[东西南北中\\d]{0,2}(?:大道|大街|[路街巷])`,
    `${anyOf(ESTATES)}(?:新村|花园|家园|[村苑]|(?=\\d))`,
    // Villages named after a family, or with one character: 王家村, 李庄, 东村.
    '^.家?(?:庄村|[村庄])',
    anyOf(FACILITIES),
    '大道|大街|[国省县]道|公路',
  ].join('|'),
  'g',
);
/** Numbers, but not a digit that is part of a name, as in `文3路` or `9峰`. */
const NUMBERS =
  /[\da-z-]{2,}[组队区层排段期弄]?|[\da-z][组队区层排段期弄]|[\da-z](?!\p{Script=Han})|[经纬]\d/gu;
/** What is left of a road that has no name of its own, such as `东大街` or `北2巷`. */
const PLAIN_WAY =
  /(?<![^ ])[东西南北中前后新老横直大\d]{0,2}[路街巷]|[路街巷][东西南北中]?(?![^ ])/g;
const NAME = /(?![东西南北中][区段侧面边门里园苑])[^ ]{2}/;

/** Whether the text after the town holds a name that a city is unlikely to have twice. */
export function isDistinctive(premises: string): boolean {
  const unnumbered = premises.replace(COMMON, ' ').replace(NUMBERS, ' ');
  return NAME.test(unnumbered.replace(PLAIN_WAY, ' '));
}
