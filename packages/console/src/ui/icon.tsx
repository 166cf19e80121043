import type { VNode } from 'preact';

const circle = (x: number, y: number, r: number): string =>
  `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;

const CHAT = 'M4 5h16v11h-9l-4 4v-4H4zM9 10.5v.1M15 10.5v.1';

const PATHS = {
  overview: 'M4 4v16h16M9 16v-5M14 16V7M19 16v-7',
  events: 'M3 12h4l3-7 4 14 3-7h4',
  review: 'M4 13l2.5-8h11L20 13v6H4zM4 13h5a3 3 0 0 0 6 0h5',
  campaigns: `${circle(12, 6, 2.5)}${circle(5.5, 17.5, 2.5)}${circle(18.5, 17.5, 2.5)}M10.8 8.2l-4 7.1M13.2 8.2l4 7.1M8 17.5h8`,
  rules: `M4 7h9M18 7h2M4 17h2M11 17h9${circle(15.5, 7, 2.5)}${circle(8.5, 17, 2.5)}`,
  lists: 'M9 6h11M9 12h11M9 18h11M4 6h1M4 12h1M4 18h1',
  model: `${circle(12, 5.5, 2.5)}${circle(5.5, 18.5, 2.5)}${circle(18.5, 18.5, 2.5)}M12 8v4M5.5 16v-4h13v4`,
  import: 'M6 3h8l4 4v14H6zM12 10v7M9 14l3 3 3-3',
  keys: `${circle(8, 15, 4)}M11 12l8-8M16 7l3 3`,
  webhook: 'M20 4L3 11l7 3 3 7zM10 14l10-10',
  users: `${circle(9, 8, 3.5)}M3 20a6 6 0 0 1 12 0M16 5a3.5 3.5 0 0 1 0 6M18 15a6 6 0 0 1 3 5`,
  audit: `${circle(12, 12, 8.5)}M12 7v5l3 2`,
  account: `${circle(12, 8, 4)}M5 21a7 7 0 0 1 14 0`,
  device: 'M4 5h16v11H4zM9 20h6M12 16v4',
  phone: 'M7 3h10v18H7zM11 17.5h2',
  mailbox: 'M3 6h18v12H3zM3 7l9 6 9-6',
  ip: `${circle(12, 12, 9)}M3 12h18M12 3c-5 5-5 13 0 18M12 3c5 5 5 13 0 18`,
  address: `M12 21c-9-8-8-18 0-18s9 10 0 18${circle(12, 9.5, 2.5)}`,
  payment: 'M3 6h18v12H3zM3 10h18M7 14.5h3',
  openid: CHAT,
  unionid: CHAT,
  merchant: 'M3 9l2-5h14l2 5zM5 9v11h14V9M10 20v-6h4v6',
  search: `${circle(11, 11, 6.5)}M16 16l4 4`,
  plus: 'M12 5v14M5 12h14',
  check: 'M5 12.5l5 5L19 7',
  close: 'M6 6l12 12M18 6L6 18',
  warning: 'M12 4l9 16H3zM12 10v4M12 17v.1',
  copy: 'M9 9h11v11H9zM5 15H4V4h11v1',
  upload: 'M12 15V4M7 9l5-5 5 5M4 20h16',
  download: 'M12 4v11M7 10l5 5 5-5M4 20h16',
  back: 'M14 6l-6 6 6 6',
  leave: 'M10 4H5v16h5M10 12h10M16 8l4 4-4 4',
  lock: 'M5 11h14v9H5zM8 11V8a4 4 0 0 1 8 0v3',
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: string }): VNode {
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name as IconName]} />
    </svg>
  );
}
