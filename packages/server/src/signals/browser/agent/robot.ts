import { findBotMatch } from 'isbot';
import type { PatternTable } from '../first-match';
import type { Browser } from './browser';

export type RobotKind = 'headless' | 'library' | 'crawler' | 'suspect';

export interface Robot {
  /** `suspect` is a browser's string with a word that robots use, which proves nothing. */
  kind: RobotKind;
  token: string;
}

const HTTP_CLIENTS = [
  'curl|wget|httpie|aria2|okhttp|axios|got|undici|node(?:-fetch|-superagent)?|deno|bun',
  'python[\\w-]{0,20}|pycurl|aiohttp|httpx|scrapy|mechanize|colly|fasthttp|go-resty|reqwest',
  'go-http-client|java(?:-http-client)?|apache-httpclient|hutool|jsoup|reactornetty|ktor',
  'libwww-perl|lwp|ruby|faraday|php|guzzlehttp|dart|restsharp|winhttp|lua-resty-http',
  'postmanruntime|insomnia|apifox|apipost|k6|jmeter|apachebench|locust',
].join('|');

/** Tokens that no person's browser carries, whatever else the string says. */
const DECLARATIONS: PatternTable<RobotKind> = [
  ['headless', /Headless\w{0,20}|PhantomJS|SlimerJS|HtmlUnit|\bjsdom\/|HappyDOM|Zombie\.js/i],
  ['headless', /\b(?:Playwright|Puppeteer|Selenium|Cypress|Lightpanda|wkhtmlto\w{3,5})\b/i],
  ['library', new RegExp(`^(?:${HTTP_CLIENTS})(?=[/ ]|$)`, 'i')],
  ['library', /WinHttp\.?Request|WindowsPowerShell|Indy Library|\b(?:sqlmap|Nikto|Nmap|zgrab)\b/i],
  ['crawler', /\b[\w-]{0,30}(?:spider|crawler|scraper|(?<!cu)bot)(?![a-z])/i],
  ['crawler', /\b(?:Mediapartners-Google|GoogleOther|Google-\w{4,30}|Chrome-Lighthouse)\b/i],
  ['crawler', /\b(?:facebookexternalhit|BingPreview|Slurp|ia_archiver|[a-z]{4,20}-User(?=\/))/i],
  ['crawler', /\+https?:\/\/[\w.-]{1,60}/i],
];

const BROWSER_ENGINE = /AppleWebKit\/|Gecko\/|Trident\/|Presto\//;
/** isbot also goes by a string's shape, which says nothing once a log or a relay has shortened it. */
const CUT_SHORT = /(?:\.{3}|…)$/;
/** Some of isbot's patterns take quadratic time, and robots name themselves well before this. */
const SEARCHED_LENGTH = 512;

function declaredIn(text: string): Robot | undefined {
  for (const [kind, pattern] of DECLARATIONS) {
    const token = pattern.exec(text)?.[0];
    if (token !== undefined) return { kind, token };
  }
  return undefined;
}

/**
 * isbot matches plain words (`tools`, `news`, `sogou`, `|`), which apps and phone models also use.
 * So the model is left out, and apps and vendors' browsers are judged on declarations alone.
 */
export function robotOf(ua: string, browser: Browser, model?: string): Robot | undefined {
  const isHandsetModel =
    model !== undefined && !/compatible|spider|crawl|bot\/|https?:/i.test(model);
  const text = isHandsetModel ? ua.replaceAll(` ${model}`, ' K') : ua;
  const declared = declaredIn(text);
  if (declared || browser.kind !== 'common' || CUT_SHORT.test(ua)) return declared;

  const token = findBotMatch(text.slice(0, SEARCHED_LENGTH));
  if (!token) return undefined;
  return {
    kind: BROWSER_ENGINE.test(ua) ? 'suspect' : 'crawler',
    token: token.slice(0, 60).trim(),
  };
}
