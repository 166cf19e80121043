import { UAParser } from 'ua-parser-js';
import type { PatternTable } from '../first-match';

export interface Browser {
  name: string;
  major?: string;
  /** `app` shows pages in a WebView; `vendor` is a browser that adds tokens of its own. */
  kind: 'app' | 'vendor' | 'common';
}

/** Each pattern captures the major version. Apps that borrow another's token come before it. */
const APPS: PatternTable<string> = [
  ['WeCom', /wxwork\/(\d+)/i],
  ['WeChat', /MicroMessenger(?:\/(\d+))?/i],
  ['DingTalk', /DingTalk(?:\/(\d+))?/i],
  ['Alipay', /Alipay(?:Client)?\/(\d+)|AliApp\(AP\/(\d+)/],
  ['Taobao', /AliApp\((?:TB|LT)(?:-PD)?\/(\d+)/],
  ['Tmall', /AliApp\(TM\/(\d+)/],
  ['QQ', /\bQQ\/(\d+)|V1_(?:AND|IPH)_SQ_(\d+)/],
  ['Douyin', /\b(?:aweme|douyin)(?:_lite|_hotsoon)?(?:[_/](\d{1,2})\.|[_/\s]|$)/i],
  ['TikTok', /\b(?:musical_ly|trill)(?:_(\d{1,2})\.)?/],
  ['Toutiao', /\bNews(?:Article|Lite)\/(\d+)/],
  ['Feishu', /\b(?:Lark|Feishu)\/(\d+)/],
  ['Weibo', /__weibo__(\d+)|\bWeibo\b/],
  ['Kuaishou', /\b(?:Kwai|ksNebula)\/(\d+)/i],
  ['Xiaohongshu', /\bxhsdiscover|\bdiscover\/(\d+)/],
  ['Bilibili', /\bBiliApp\b/i],
  ['Zhihu', /\bZhihuHybrid\b/],
  ['JD', /\bjdapp;\w{1,10};(\d+)/],
  ['Pinduoduo', /\bphh_(?:android|ios)_version\/(\d+)/],
  ['Meituan', /\bTitansX\/|\bMeituanGroup\b/i],
  ['Amap', /\bamap\/(\d+)/i],
  ['UnionPay', /\bUnionPay\//],
  ['NetEase News', /\bNewsApp\/(\d+)/],
  ['Tencent News', /\bqqnews\/(\d+)/i],
  ['Baidu', /\bbaiduboxapp\/(\d+)/i],
  ['Instagram', /\bInstagram (\d+)/],
  ['Facebook', /\bFBAV\/(\d+)|\bFB_IAB\/|\bFBAN\//],
  ['LINE', /\bLine\/(\d+)/],
];

const VENDOR_BROWSERS: PatternTable<string> = [
  ['Quark', /\bQuark(?:PC)?\/(\d+)/],
  ['UC Browser', /\bUC?Browser\/(\d+)/],
  ['QQ Browser', /\bM?QQBrowser(?:Lite)?\/(\d+)/],
  ['Huawei Browser', /\bHuaweiBrowser\/(\d+)/i],
  ['Honor Browser', /\b(?:bd)?HonorBrowser\/(\d+)/i],
  ['Xiaomi Browser', /\bMiuiBrowser\/(\d+)/],
  ['OPPO Browser', /\b(?:HeyTap|Oppo)Browser\/(\d+)/],
  ['vivo Browser', /\bVivoBrowser\/(\d+)/],
  ['Sogou Browser', /\bSogou(?:MobileBrowser|Search)(?:\/(\d+))?|\bMetaSr\b/],
  ['360 Browser', /\b360(?:SE|EE|Browser)\b|\bQihooBrowser\b/i],
  ['Baidu Browser', /\b(?:baidu|BIDU)browser\/(\d+)/i],
  ['2345 Browser', /\b(?:Mb)?2345(?:Explorer|Browser)[/ ](\d+)/],
  ['Liebao', /\bLBBROWSER\b|\bLieBaoFast\/(\d+)/],
  ['Lenovo Browser', /\bSLBrowser\/(\d+)/],
  ['Samsung Internet', /\bSamsungBrowser\/(\d+)/],
];

const ANDROID_WEBVIEW = /; wv\)/;
/** Safari and the other iOS browsers add `Safari/` to this. */
const IOS_WEBVIEW = /like Gecko\) ?Mobile\/\w+/;

function lookUp(table: PatternTable<string>, ua: string): Omit<Browser, 'kind'> | undefined {
  for (const [name, pattern] of table) {
    const match = pattern.exec(ua);
    if (match) return { name, major: match[1] ?? match[2] };
  }
  return undefined;
}

/** Our tables come first: ua-parser-js takes most Chinese apps for Chrome or WebKit. */
export function browserOf(ua: string): Browser {
  const app = lookUp(APPS, ua);
  if (app) return { ...app, kind: 'app' };
  const vendor = lookUp(VENDOR_BROWSERS, ua);
  if (vendor) return { ...vendor, kind: 'vendor' };

  const { name = 'Unknown', major } = new UAParser(ua).getBrowser();
  const isWebView = ANDROID_WEBVIEW.test(ua) || (IOS_WEBVIEW.test(ua) && !ua.includes('Safari/'));
  return { name: name.replace(/^Mobile /, ''), major, kind: isWebView ? 'app' : 'common' };
}
