/** Brings every reader and writer with it, so the page imports it only from parts that load late. */
import type { Problem } from '../model/problem.ts';
import { algebra } from './algebra/format.ts';
import { dimacs } from './dimacs/format.ts';
import type { Format } from './format.ts';
import { lp } from './lp/format.ts';
import { mop, mps } from './mps/format.ts';
import { multicommodity } from './multicommodity/format.ts';
import { csv } from './table/format.ts';
import { vlp } from './vlp/format.ts';
import { xlsx } from './workbook/format.ts';

export const FORMATS = {
  dimacs,
  multicommodity,
  csv,
  xlsx,
  lp,
  mop,
  mps,
  vlp,
  algebra,
} satisfies Record<string, Format>;

export type FormatName = keyof typeof FORMATS;

export const formatNames = Object.keys(FORMATS) as FormatName[];
export const writtenFormats = formatNames.filter((name) => FORMATS[name].writers);
export const readableFormats = formatNames.flatMap((name) => FORMATS[name].listedAs ?? []);

/** The formats that can hold this problem. The first loses nothing. */
export function formatsFor({ kind }: Problem): FormatName[] {
  return formatNames.filter((name) => FORMATS[name].writers?.[kind]);
}

export function lostIn(problem: Problem, format: FormatName): string[] {
  return [...(FORMATS[format].losses?.(problem) ?? [])];
}
