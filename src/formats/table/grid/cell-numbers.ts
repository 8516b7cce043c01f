export type DecimalMark = '.' | ',';

const CURRENCY = /^([-+(]?)\s?[€$£¥]\s?|\s?[€$£¥](?=\)?$)/;
const LONGEST_CELL = 1000;

/** Thousands set apart by the other mark, by spaces or by apostrophes. */
const GROUPED: Record<DecimalMark, RegExp> = {
  '.': /^[-+]?[1-9]\d{0,2}([,\s'’]\d{3})+(\.\d*)?$/,
  ',': /^[-+]?[1-9]\d{0,2}([.\s'’]\d{3})+(,\d*)?$/,
};

/** A cell's number as a program would write it, without currency or grouping. */
export function plainNumber(cell: string, mark: DecimalMark): string {
  if (/^-?\d+$/.test(cell) || cell.length > LONGEST_CELL) return cell;
  const bare = cell
    .replace(/^'/, '')
    .replace(/[−–]/g, '-')
    .replace(CURRENCY, '$1')
    .replace(/^\s*-\s*$/, '0') // as in "$ -"
    .replace(/^\((.*)\)$/, '-$1');
  const other = mark === '.' ? ',' : '.';
  if (!GROUPED[mark].test(bare)) return bare.includes(other) ? '' : bare.replace(mark, '.');
  return bare
    .replaceAll(other, '')
    .replace(/[\s'’]/g, '')
    .replace(mark, '.');
}

/** The decimal marks with which the cell is a number. With both, "1,500" has two values. */
export function possibleMarks(cell: string): DecimalMark[] {
  const usual = /^-?\d+([.,])(?:\d\d?|\d{4,})$/.exec(cell);
  if (usual) return [usual[1] as DecimalMark];
  return (['.', ','] as const).filter((mark) => {
    const text = plainNumber(cell, mark);
    return /\d/.test(text) && !/[box]/i.test(text) && Number.isFinite(Number(text));
  });
}
