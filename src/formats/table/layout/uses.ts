import type { Area } from '../grid/sheet.ts';
import type { Role } from '../roles.ts';
import { type TableField, isRouteList, type Table } from './tables.ts';

/** How some cells are used. `heading` is true for those that say what others are. */
export interface CellUse {
  readonly area: Area;
  readonly role: Role;
  readonly heading?: boolean;
  readonly isTitle?: boolean;
  /** They name sites in a list of sites, and not the starts of routes. */
  readonly ofSites?: boolean;
  /** They are left out, and that may change the answer. */
  readonly doubtful?: boolean;
  /** They are the figures of a matrix, or its heading. */
  readonly matrix?: Area;
  readonly flipped?: boolean;
}

export function usesOf(table: Table): CellUse[] {
  const { view } = table;
  const doubtful = ({ leftOut }: TableField): boolean => leftOut?.serious === true;
  if (table.kind === 'list') {
    const { header, top, bottom } = table;
    const ofSites = !isRouteList(table);
    const isKeyedByMatrix = (role: Role): boolean => role === 'from' && table.isMargin === true;
    return table.columns
      .filter(({ at, role }) => at >= 0 && !isKeyedByMatrix(role))
      .flatMap((column) => {
        const use = { role: column.role, ofSites, doubtful: doubtful(column) };
        const [first, last] = table.isMargin || view.across ? [header, header] : [header, top - 1];
        return [
          ...(bottom >= top
            ? [{ ...use, area: view.area(top, column.at, bottom, column.at) }]
            : []),
          ...(header >= 0
            ? [{ ...use, area: view.area(first, column.at, last, column.at), heading: true }]
            : []),
        ];
      });
  }
  const { area, labels, role, flipped, captionArea } = table;
  const [rows, columns]: Role[] =
    role === 'ignored' ? [role, role] : flipped ? ['to', 'from'] : ['from', 'to'];
  return [
    {
      area,
      role,
      matrix: area,
      flipped,
      doubtful: doubtful(table) || table.question !== undefined,
    },
    ...(labels.column >= 0
      ? [{ area: { ...area, left: labels.column, right: labels.column }, role: rows }]
      : []),
    ...(labels.row >= 0
      ? [{ area: { ...area, top: labels.row, bottom: labels.row }, role: columns }]
      : []),
    ...(labels.row >= 0 && labels.column >= 0
      ? [{ area: view.area(labels.row, labels.column), role, heading: true, matrix: area }]
      : []),
    ...(captionArea ? [{ area: captionArea, role, heading: true, isTitle: true }] : []),
  ];
}
