import type { BrowserRule } from '../rule';
import { isDesktopChromium } from '../observation';

/** From this version, Chromium lists five fixed PDF plugins unless its viewer is switched off. */
const FIXED_PLUGINS_VERSION = 94;
const CONNECTION_TYPES = new Set(['slow-2g', '2g', '3g', '4g', '5g']);
const PERMISSIONS_TO_COMPARE = 3;
/** An IPv4 or IPv6 address, or the mDNS name that browsers show in its place. */
const ICE_ADDRESS = /^(?:[\d.]{7,15}|\[?[\da-f]{0,4}:[\da-f:.]{1,44}\]?|[\w-]{1,63}\.local)$/i;

export const environmentRules: BrowserRule[] = [
  {
    name: 'cookies_disabled',
    score: 5,
    strength: 'weak',
    find({ traits }) {
      if (traits.cookieEnabled !== false) return;
      return { zh: 'Cookie 被禁用', en: 'Cookies are disabled' };
    },
  },
  {
    name: 'no_storage',
    score: 5,
    strength: 'weak',
    find({ traits, agent }) {
      // Android apps must opt in to storage for their WebViews.
      if (traits.storageAvailable?.length !== 0 || agent.browser.kind === 'app') return;
      return { zh: '没有任何可用的本地存储', en: 'No kind of storage works' };
    },
  },
  {
    name: 'no_plugins',
    score: 5,
    strength: 'weak',
    find(observation) {
      const hasFixedPlugins = (observation.agent.chromium ?? 0) >= FIXED_PLUGINS_VERSION;
      if (observation.pluginCount !== 0 || !hasFixedPlugins || !isDesktopChromium(observation)) {
        return;
      }
      return { zh: '桌面版 Chromium 没有任何插件', en: 'Desktop Chromium lists no plugins' };
    },
  },
  {
    name: 'permissions_granted',
    score: 5,
    strength: 'weak',
    find({ traits: { permissions = [] } }) {
      if (permissions.length < PERMISSIONS_TO_COMPARE) return;
      if (!permissions.every((entry) => entry.endsWith(':granted'))) return;
      return { zh: '所有权限都已预先授予', en: 'Every permission is already granted' };
    },
  },
  {
    name: 'invalid_connection',
    score: 10,
    strength: 'weak',
    find({ traits }) {
      const type = traits.connection?.effectiveType;
      if (type === undefined || CONNECTION_TYPES.has(type.toLowerCase())) return;
      return { zh: '网络类型不是浏览器会报告的值', en: 'No browser reports this connection type' };
    },
  },
  {
    name: 'invalid_webrtc_address',
    score: 10,
    strength: 'weak',
    find({ traits: { webrtcIPs = [] } }) {
      if (webrtcIPs.every((address) => ICE_ADDRESS.test(address))) return;
      return { zh: 'WebRTC 地址格式不合法', en: 'A WebRTC address is malformed' };
    },
  },
];
