import { AMOUNTS, isObjective, namesMeasure, readHeading, type Role } from '../roles.ts';
import { SHIPMENTS, words } from '../vocabulary.ts';
import type { TableField } from './tables.ts';

/** What a matrix holds. */
export type MatrixContent = 'measure' | 'bound' | 'plan' | 'amounts' | 'unknown';

type TitledField = TableField & { readonly holds: MatrixContent };

/** By the first of its titles to tell: its corner, the text above it, or its sheet's name. */
export function readTitles(titles: readonly string[]): TitledField {
  const read = titles.map(readTitle);
  const field = read.find(({ holds }) => holds !== 'unknown');
  const unit = field?.unit || (read.find((each) => each.unit.includes('/'))?.unit ?? '');
  return field
    ? { ...field, unit }
    : { holds: 'unknown', role: 'min', name: 'Cost', unit, title: '' };
}

function readTitle(title: string): TitledField {
  const heading = readHeading(title.replace(/:$/, ''));
  const { role, unit } = heading;
  const plain = words(heading.name);
  const as = (holds: MatrixContent, role: Role): TitledField => ({
    ...heading,
    name: shortName(heading.name),
    title,
    role,
    holds,
  });
  if (heading.stated && isObjective(role)) return as('measure', role);
  if (/^total\b/.test(plain) && !/\b(per|unit)\b|\//.test(`${plain} ${unit}`))
    return as('plan', 'ignored');
  if (role === 'capacity' || role === 'lower') return as('bound', role);
  if (namesMeasure(heading) || (role === null && unit.includes('/'))) return as('measure', 'min');
  if (/\b(limits?|bounds?|max|maximum)\b/.test(plain))
    return as('bound', /\b(lower|min)/.test(plain) ? 'lower' : 'capacity');
  const isGeneral = /\d|\b(problem|model|data)\b|\bsupply\b.*demand|\bdemand\b.*supply|^\w$/.test(
    plain,
  );
  if (role === 'amount' || (SHIPMENTS.test(plain) && !isGeneral)) return as('plan', 'ignored');
  return AMOUNTS.includes(role as Role) && !isGeneral
    ? as('amounts', 'ignored')
    : as('unknown', 'min');
}

/** A title may be a whole sentence, where an objective needs a name. */
function shortName(name: string): string {
  const short = name
    .replace(/^table \d+\W*/i, '')
    .replace(/\s(matrix|table)\b|(\s(from|between|for|in|by)\s|,|\s[-–]\s).*/gi, '');
  return namesMeasure(readHeading(short)) ? short : name;
}
