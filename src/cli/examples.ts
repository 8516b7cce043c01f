import { cpSync } from 'node:fs';
import { basename, join } from 'node:path';
import { Command } from 'commander';
import { gallery } from '../model/gallery.ts';
import { say } from './console.ts';
import { builtFile } from './site.ts';

export function examplesCommand(): Command {
  return new Command('examples')
    .description('copy the gallery’s problems into a folder, leaving files that are there alone')
    .argument('[folder]', 'where they go', 'examples')
    .action((folder: string) => {
      cpSync(builtFile('examples'), folder, { recursive: true, force: false });
      say(
        gallery.map(({ file, description }) => `${join(folder, basename(file))}: ${description}`),
      );
    });
}
