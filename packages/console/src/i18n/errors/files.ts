import type { Params, Wordings } from './wording';

const KINDS: Record<string, string> = {
  phone: '手机号或电话（境外号码请加国家代码）',
  email: '邮箱地址',
  address: '地址',
  ip: 'IP 或网段（例如 203.0.113.0/24，数字前不要补 0）',
  email_domain: '可注册的域名（例如 example.com）',
  currency: '货币代码（例如 CNY）',
  phone_prefix: '号段（例如 170 或 +44）',
};

const cell = ({ heading, value }: Params): string => `“${heading}”列的“${value}”`;

/** For imported files, list values and webhooks. */
export const FILES: Wordings = {
  'list.not_of_type': ({ type }) => `内容不是${KINDS[String(type)]}`,
  'list.masked': () => '内容已打码，会对应很多人。请填写完整的值',
  'list.too_many_ranges': ({ max }) => `这个范围需要超过 ${max} 个网段，请改用更整齐的范围`,
  'list.wrong_type': () => '黑、白、灰名单不能存文本；自定义名单只能存文本',
  'list.full': ({ list, max }) => `名单“${list}”最多 ${max} 条`,

  'webhook.too_many': ({ max }) => `每个项目最多 ${max} 个回调`,

  'file.empty': () => '文件是空的',
  'file.too_large': ({ megabytes }) => `文件或其解压后的内容超过 ${megabytes} MB，请拆分`,
  'file.too_wide': ({ max }) => `表格超过 ${max} 列。请另存为 CSV`,
  'file.too_many_rows': ({ max }) => `文件超过 ${max} 行。请拆分，或在服务器上用 riskgate 命令导入`,
  'file.out_of_memory': () => '读取该文件所需的内存过多，请拆分',
  'file.other_list': ({ chosen, other }) =>
    `选择了名单“${chosen}”，但文件里有属于“${other}”的行。请改为以文件为准，或不使用文件的名单列`,
  'file.encrypted': () => '压缩包有密码。请先解压，再导入其中的文件',
  'file.damaged': () => '文件已损坏、不完整或设有密码，请重新导出',
  'file.unsupported': () => '页面里的表格过多。请另存为 .xlsx 或“CSV UTF-8”',
  'file.no_table': () => '压缩包里没有 .csv、.txt 或 .xlsx 文件',
  'file.several_tables': ({ names }) => `文件里有多张表：${names}。请选择一张`,
  'file.tables_skipped': ({ read, skipped }) => `只读取了“${read}”，未读取 ${skipped}`,
  'file.unknown_encoding': () => '无法识别文件编码。请另存为“CSV UTF-8”',
  'file.no_such_encoding': () => '没有这种编码',
  'file.open_quote': ({ line }) => `第 ${line} 行的引号没有闭合`,
  'file.no_header': () => '没有找到表头行。请添加表头，或指定各字段对应的列',
  'file.needs_type': () => '文件没有表头。请选择名单和值的类型，或添加表头“名单,类型,值”',
  'file.no_such_column': ({ heading }) => `表头里没有“${heading}”列`,
  'file.no_such_field': ({ field }) => `没有字段 ${field}`,
  'file.repeated_column': ({ line, heading }) => `第 ${line} 行有两个“${heading}”列，请改名一个`,
  'file.missing_columns': ({ line, fields }) => `第 ${line} 行的表头里没有找到必填列：${fields}`,
  'file.several_types': () => '文件里有多种类型的列，请选择类型',
  'file.needs_default': ({ field }) =>
    field === 'list' ? '文件里没有“名单”列，请选择名单' : '文件里没有“类型”列，请选择类型',
  'file.line_amounts': ({ first, second, heading }) =>
    `第 ${first}、${second} 行是同一订单且“${heading}”相同，无法判断是单品金额还是订单总额。请选择多行订单的金额算法`,
  'file.rows_joined': ({ count, mode }) =>
    `${count} 个订单有多行，金额${mode === 'sum' ? '已逐行相加' : '只计一次'}`,
  'file.rows_repeated': ({ count }) => `从本行起，有 ${count} 行与前面的行完全相同，只计一次`,
  'file.short_rows': ({ count }) => `从本行起，有 ${count} 行比表头短，末尾的列按空值处理`,
  'file.tags_not_label': ({ heading }) => `“${heading}”列是普通标签，没有当作欺诈标注`,
  'file.refunds_skipped': ({ count }) => `跳过了 ${count} 行退款等非订单记录`,
  'file.days_only': ({ count }) => `${count} 行只有日期、没有时间，已分散到当天各时段`,
  'file.guests': ({ count }) =>
    `${count} 个订单没有买家 ID，或已打码、为占位值。改用邮箱或手机号，都没有则视为匿名`,

  'row.required': ({ field }) => `缺少 ${field}`,
  'row.too_long': ({ width }) => `本行多于表头的 ${width} 列。含分隔符的值请加引号`,
  'row.cut_short': () => '文件在本行中途结束',
  'row.shifted': ({ count, width }) => `表头有 ${width} 列，本行只有 ${count} 列，中间少了一格`,
  'row.stray_quote': ({ first, last }) =>
    `多余的引号把第 ${first} 至 ${last} 行连成了一行，均未读取`,
  'row.conflict': ({ line }) => `订单号与第 ${line} 行相同，但内容不同`,
  'row.order_incomplete': () => '该订单的另一行有问题，金额无法确定',
  'row.unknown_order': () => '没有这个订单号',
  'row.expired': () => '该记录已过期，不会生效',
  'row.private_range': () => '本行含内网地址（你自己的代理就使用这类地址），已忽略',
  'row.foreign_key': () => 'entry_key 来自其他项目或其他部署。请清空它，并填写完整的值',

  'cell.damaged': (params) => `${cell(params)}含有乱码`,
  'cell.spreadsheet_error': (params) => `${cell(params)}是表格软件的错误值`,
  'cell.lost_digits': (params) => `${cell(params)}被表格软件丢掉了位数。请把该列设为文本后重新导出`,
  'cell.not_number': (params) => `${cell(params)}不是数字`,
  'cell.two_numbers': (params) =>
    `${cell(params)}可能是 ${params.withPoint} 或 ${params.withComma}，请选择小数点`,
  'cell.not_date': (params) => `${cell(params)}不是日期。请写成 2024-03-09 14:30:00`,
  'cell.date_order': (params) => `${cell(params)}有多种读法，请选择年月日的顺序`,
  'cell.not_one_of': (params) => `${cell(params)}不是 ${params.values} 之一`,
  'cell.left_out': (params) => `${cell(params)}不是${KINDS[String(params.kind)]}，已忽略该值`,
};
