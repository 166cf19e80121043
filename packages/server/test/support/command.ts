import { execFile } from 'node:child_process';
import { assetPath } from '../../src/lib/assets';

/** Runs the built `riskgate` command on a data folder. */
export function runCommand(
  dataDir: string,
  args: string[],
  input: string | Buffer = '',
  settings: NodeJS.ProcessEnv = {},
) {
  const env = { PATH: process.env.PATH, RISKGATE_DATA: dataDir, ...settings };
  return new Promise<{ code: number | null; stdout: string; stderr: string }>((resolve) => {
    const child = execFile(
      process.execPath,
      [assetPath('cli.js'), ...args],
      { env },
      (_, stdout, stderr) => resolve({ code: child.exitCode, stdout, stderr }),
    );
    child.stdin!.end(input);
  });
}
