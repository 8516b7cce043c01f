import { DIMACS_SYNTAX } from '../dimacs/format.ts';
import type { Format } from '../format.ts';
import { readMulticommodity } from './read.ts';
import { writeMulticommodity } from './write.ts';

export const multicommodity: Format = {
  label: 'Multicommodity DIMACS',
  extensions: ['mcfmin'],
  recognises: ({ line }) => /^p min( \d+){5}/i.test(line),
  read: readMulticommodity,
  writers: { multicommodity: writeMulticommodity },
  syntax: { ...DIMACS_SYNTAX, reminder: 'The drawing follows the text as you type.' },
};
