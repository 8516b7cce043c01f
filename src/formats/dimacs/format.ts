import type { Format, Syntax } from '../format.ts';
import { readDimacs } from './read.ts';
import { writeDimacs } from './write.ts';

export const DIMACS_SYNTAX: Syntax = {
  commentSign: 'c',
  comment: /^()\s*c(?:\s(.*))?$/,
  heading: /^\s*(p\s+\w+|[a-z]\b)/,
  reminder: 'p min NODES ARCS · n NODE SUPPLY · a FROM TO LOW CAP COST · -1 is no limit',
};

const OWN_LINE = /^(?!p min( \d+){5}|p vlp)(p [a-z]+ [-\d]|p (min|max|asn)\b|[an] \d+ [-\dst])/i;

export const dimacs: Format = {
  label: 'DIMACS',
  listedAs: 'DIMACS',
  extensions: ['min', 'max', 'asn', 'dimacs', 'dmx', 'net'],
  recognises: ({ line }) => OWN_LINE.test(line),
  read: readDimacs,
  writers: { network: writeDimacs },
  *losses(problem) {
    if (problem.kind !== 'network' || problem.posedAs?.kind === 'max-flow') return;
    if (problem.objectives[0].sense === 'max')
      yield 'Only a comment says to maximise, so other programs will minimise.';
  },
  syntax: DIMACS_SYNTAX,
};
