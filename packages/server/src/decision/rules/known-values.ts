/** The closed sets that a rule can compare a field with. */
const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];

/** Anything with the form of an ISO 3166 code. */
export const COUNTRY_CODES = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));

export const PROVINCES = [
  ...['北京', '天津', '上海', '重庆'].map((name) => `${name}市`),
  ...'河北 山西 辽宁 吉林 黑龙江 江苏 浙江 安徽 福建 江西 山东 河南 湖北 湖南 广东 海南 四川 贵州 云南 陕西 甘肃 青海 台湾'
    .split(' ')
    .map((name) => `${name}省`),
  ...['内蒙古', '广西壮族', '西藏', '宁夏回族', '新疆维吾尔'].map((name) => `${name}自治区`),
  ...['香港', '澳门'].map((name) => `${name}特别行政区`),
];

export const HOURS = Array.from({ length: 24 }, (_, hour) => hour);
