import { expect, it } from 'vitest';
import { readSettings } from './settings';

it('listens on loopback, in Shanghai time, with no secret of its own', () => {
  const settings = readSettings({}, {});
  expect(settings).toMatchObject({ host: '127.0.0.1', timeZone: 'Asia/Shanghai', trustProxy: [] });
  expect(settings.secret).toBeUndefined();
});

it('prefers what is given to the environment, and takes an empty variable for an unset one', () => {
  const env = {
    RISKGATE_PORT: '1',
    RISKGATE_HOST: '',
    RISKGATE_MX_LOOKUP: ' OFF ',
    RISKGATE_TRUST_PROXY: '10.0.0.0/8, loopback',
  };
  expect(readSettings({ port: '2' }, env)).toMatchObject({
    port: 2,
    host: '127.0.0.1',
    mxLookup: false,
    trustProxy: ['10.0.0.0/8', 'loopback'],
  });
});

it.each([
  ['RISKGATE_PORT', 'eighty', 'a whole number from 0 to 65535'],
  ['RISKGATE_TIME_ZONE', 'Beijing', 'an IANA name'],
  ['RISKGATE_TRUST_PROXY', '1', 'CIDR ranges'],
  ['RISKGATE_TRUST_PROXY', 'true', 'CIDR ranges'],
  ['RISKGATE_MX_LOOKUP', 'maybe', 'on or off'],
  ['RISKGATE_DATABASE_URL', 'mysql://root:hunter2@db', 'postgres://'],
  ['RISKGATE_DATABASE_URL', 'postgres://root:hunter2@db', 'needs RISKGATE_SECRET'],
  ['RISKGATE_SECRET', 'hunter2', 'at least 16'],
])('says what to change in %s=%s, without repeating a secret', (name, value, advice) => {
  const read = () => readSettings({}, { [name]: value });
  expect(read).toThrow(name);
  expect(read).toThrow(advice);
  expect(read).not.toThrow('hunter2');
});
