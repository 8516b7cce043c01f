import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { InputError } from '../model/input-error.ts';

/** A file or folder of the built workbench, which comes with the package. */
export function builtFile(name: string): string {
  const root = dirname(createRequire(import.meta.url).resolve('central-path/package.json'));
  const path = join(root, 'dist', 'site', name);
  if (existsSync(path)) return path;
  throw new InputError('The workbench has not been built. Run "npm run build" first.');
}
