import { execFileSync } from 'node:child_process';
import { chmodSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathOf } from '../../../../scripts/setup/tools';

/** A new private CA, and a certificate from it for `altName`, such as `IP:127.0.0.1`. */
export function makeCertificates(altName: string) {
  const folder = mkdtempSync(join(tmpdir(), 'riskgate-tls-'));
  chmodSync(folder, 0o755);
  const request = (name: string, flags: string) => {
    const key = `-newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout ${name}.key`;
    const command = `req -x509 -days 2 ${key} -out ${name}.crt -subj /CN=${name} ${flags}`;
    execFileSync(pathOf('openssl'), command.trim().split(' '), { cwd: folder, stdio: 'pipe' });
  };
  request('ca', '');
  request('server', `-CA ca.crt -CAkey ca.key -addext subjectAltName=${altName}`);
  return {
    ca: join(folder, 'ca.crt'),
    cert: join(folder, 'server.crt'),
    key: join(folder, 'server.key'),
    remove: () => rmSync(folder, { recursive: true, force: true }),
  };
}
