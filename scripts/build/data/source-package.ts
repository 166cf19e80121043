import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export function packagePath(name: string, file = ''): string {
  return join('node_modules', name, file);
}

export function readPackageText(name: string, file: string): string {
  return readFileSync(packagePath(name, file), 'utf8');
}

export function readPackageJson<T>(name: string, file: string): T {
  return JSON.parse(readPackageText(name, file)) as T;
}

interface Manifest {
  version: string;
  license: string;
  author?: string | { name: string };
}

export function manifestOf(name: string): Manifest {
  return readPackageJson(name, 'package.json');
}
