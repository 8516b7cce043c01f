import type { Result } from './trial.ts';

type Cell = string | number;

/** A line of a suite's closing table. */
export type Summary = readonly [measure: string, figure: number];

const printed: string[] = [];

export function print(paragraph: string): void {
  console.log(`${paragraph}\n`);
  printed.push(paragraph);
}

/** All that has been printed since the last call. */
export function takePrinted(): string {
  return printed.splice(0).join('\n\n');
}

export function printTable(title: string, head: readonly string[], rows: readonly Cell[][]): void {
  print(table(title, head, rows));
}

/** A table that is too long for the manual. */
export function showTable(title: string, head: readonly string[], rows: readonly Cell[][]): void {
  console.log(`${table(title, head, rows)}\n`);
}

function table(title: string, head: readonly string[], rows: readonly Cell[][]): string {
  const lines = [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  return `**${title}**\n\n${lines.join('\n')}`;
}

/** Three significant digits. */
export function figure(value = NaN): string {
  if (Number.isNaN(value)) return '–';
  return value.toLocaleString('en-GB', { maximumSignificantDigits: 3 });
}

/** Milliseconds, or why there are none. */
export function time(result: Result | null): string {
  if (!result) return '–';
  if (result.status === 'time limit') return `> ${figure(result.milliseconds)}`;
  return ['failed', 'stopped'].includes(result.status)
    ? result.status
    : figure(result.milliseconds);
}

/** A peer that ran out of time counts as having finished then; we do not. */
export function ratio(ours: Result, peer: Result | null): number {
  if (['failed', 'stopped', 'time limit'].includes(ours.status)) return Infinity;
  return ours.milliseconds / (peer && peer.status !== 'failed' ? peer.milliseconds : NaN);
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((total, value) => total + Math.log(value), 0) / values.length);
}
