import { FEED_NAMES, FEEDS, isFeedName, type FeedName } from './feed-catalogue';

const SOURCE = /^([a-z-]+)=(off|(?:https?|file):\/\/.+)$/;

export const SOURCE_ADVICE =
  'write FEED=URL or FEED=off, with an http, https or file address and one of the feeds ' +
  FEED_NAMES.join(', ');

/** Whether a text is an operator's choice of address, such as `tor=https://…` or `tor=off`. */
export function isFeedSource(text: string): boolean {
  const [, name = '', url = ''] = SOURCE.exec(text) ?? [];
  return isFeedName(name) && (url === 'off' || URL.canParse(url));
}

/** The operator's addresses for a feed, or else its own. Empty if it is switched off. */
export function urlsOf(name: FeedName, sources: string[]): string[] {
  const chosen = sources
    .filter((source) => source.startsWith(`${name}=`))
    .map((source) => source.slice(name.length + 1));
  if (chosen.includes('off')) return [];
  return chosen.length > 0 ? chosen : FEEDS[name].urls;
}

export function enabledFeeds(sources: string[]): FeedName[] {
  return FEED_NAMES.filter((name) => urlsOf(name, sources).length > 0);
}
