import { hasForeignAgentHeader, lacksBrowserHeaders } from '../evidence/headers';
import type { BrowserRule } from '../rule';

/** Remains of a template or a header line, and control codes, which no browser sends. */
const SCRIPTED = /^(?:user-agent\s?:|["'])|\$\{|\{\{|\p{Cc}/iu;
/** Fake-data libraries draw WebKit versions and Chrome build numbers at random from 2011. */
const RANDOMIZED_WEBKIT =
  /AppleWebKit\/(53[1-6]\.[0-2]) .{0,40}Chrome\/\d+\.0\.8\d\d\.0 Safari\/\1$/;

export const userAgentRules: BrowserRule[] = [
  {
    name: 'crawler_ua',
    score: 60,
    strength: 'direct',
    find({ agent: { robot } }) {
      if (robot?.kind !== 'crawler') return;
      return {
        zh: `UA 表明是爬虫或程序: ${robot.token}`,
        en: `The user agent declares a crawler or a program: ${robot.token}`,
      };
    },
  },
  {
    name: 'http_library',
    score: 60,
    strength: 'direct',
    find({ agent: { robot } }) {
      if (robot?.kind !== 'library') return;
      return {
        zh: `UA 是 HTTP 库或工具而非浏览器: ${robot.token}`,
        en: `The user agent is an HTTP library or tool, not a browser: ${robot.token}`,
      };
    },
  },
  {
    name: 'suspected_crawler',
    score: 60,
    strength: 'strong',
    find({ agent: { robot }, gpu, traits }) {
      // On a real phone, a suspicious word is more likely the name of an unknown app.
      const isPhone = (gpu.isMobile || gpu.maker === 'Apple') && Boolean(traits.maxTouchPoints);
      if (robot?.kind !== 'suspect' || isPhone) return;
      return {
        zh: `UA 含爬虫常用的标识: ${robot.token}`,
        en: `The user agent has a token that crawlers use: ${robot.token}`,
      };
    },
  },
  {
    name: 'malformed_ua',
    score: 30,
    strength: 'strong',
    find({ traits: { ua } }) {
      if (!SCRIPTED.test(ua) && !RANDOMIZED_WEBKIT.test(ua)) return;
      return {
        zh: 'UA 格式异常，由脚本拼接而成',
        en: 'The user agent was put together by a script',
      };
    },
  },
  {
    name: 'unknown_ua',
    score: 10,
    strength: 'weak',
    find({ agent }) {
      if (agent.robot || agent.engine || agent.system !== 'Unknown') return;
      return {
        zh: 'UA 不含任何已知系统或内核',
        en: 'The user agent names no known system or engine',
      };
    },
  },
  {
    name: 'request_ua_mismatch',
    score: 40,
    strength: 'strong',
    find(observation) {
      if (!hasForeignAgentHeader(observation)) return;
      return {
        zh: '请求头的 User-Agent 与脚本报告的不是同一客户端',
        en: 'The User-Agent header is not that of the browser that the script reports',
      };
    },
  },
  {
    name: 'missing_browser_headers',
    score: 40,
    strength: 'strong',
    find(observation) {
      if (!lacksBrowserHeaders(observation)) return;
      return {
        zh: '请求缺少浏览器必带的请求头',
        en: 'The request lacks the headers that browsers always send',
      };
    },
  },
];
