import type { Format } from '../format.ts';
import { readVlp } from './read.ts';

export const vlp: Format = {
  label: 'VLP',
  listedAs: 'VLP',
  extensions: ['vlp'],
  recognises: ({ line }) => /^p vlp\b/i.test(line),
  read: readVlp,
};
