import type { Access } from '../route';

function header(name: string, description: string): object {
  return { type: 'apiKey', in: 'header', name, description };
}

export const SECURITY_SCHEMES = {
  apiKey: header('X-Api-Key', 'From `riskgate keys create`.'),
  bearer: { type: 'http', scheme: 'bearer', description: 'The same key, in `Authorization`.' },
  timestamp: header('X-Timestamp', "Unix seconds, within 5 minutes of the server's clock."),
  signature: header(
    'X-Signature',
    "The hex HMAC-SHA256, under the key's secret, of the timestamp followed by the body's exact bytes.",
  ),
  siteKey: {
    type: 'apiKey',
    in: 'query',
    name: 'site_key',
    description: "Public. The request's `Origin` must be one of the key's origins.",
  },
};

const KEY = [{ apiKey: [] }, { bearer: [] }];

export const SECURITY: Record<Access, object[]> = {
  open: [],
  parameters: [],
  secret: [],
  key: KEY,
  'optional key': [...KEY, {}],
  signed: [{ apiKey: [], timestamp: [], signature: [] }],
  'site key': [{ siteKey: [] }],
};
