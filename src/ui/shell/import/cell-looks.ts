import { covers } from '../../../formats/table/grid/sheet.ts';
import type { CellUse } from '../../../formats/table/layout/uses.ts';
import type { SheetPreview } from '../../../formats/table/preview.ts';
import { type Role, ROLE_LABELS } from '../../../formats/table/roles.ts';

/** The roles that share a colour. */
export type Tone = 'cost' | 'supply' | 'demand' | 'limit' | 'name' | 'other' | 'unused' | 'idle';

const TONES: Partial<Record<Role, Tone>> = {
  min: 'cost',
  max: 'cost',
  supply: 'supply',
  offer: 'supply',
  demand: 'demand',
  uptake: 'demand',
  capacity: 'limit',
  lower: 'limit',
  throughput: 'limit',
  from: 'name',
  to: 'name',
  name: 'name',
};

interface CellLook {
  readonly tone: Tone;
  /** How the cell is used, in words. */
  readonly label: string;
  readonly use?: CellUse;
}

export function roleLabel(role: Role, ofSites = false): string {
  return role === 'from' && ofSites ? 'Site' : ROLE_LABELS[role];
}

export function lookOf(
  { uses, unused, dismissed }: SheetPreview,
  row: number,
  column: number,
): CellLook {
  if (dismissed.some((area) => covers(area, row, column)))
    return { tone: 'idle', label: 'Left out by you' };
  const here = uses.filter(({ area }) => covers(area, row, column));
  const use = here.find(({ role }) => role !== 'ignored') ?? here.at(0);
  const isDoubtful = use ? use.doubtful : unused.some((area) => covers(area, row, column));
  if (isDoubtful) return { tone: 'unused', label: 'Not used, and may matter', use };
  if (!use || use.role === 'ignored') return { tone: 'idle', label: 'Not used', use };
  return { tone: TONES[use.role] ?? 'other', label: roleLabel(use.role, use.ofSites), use };
}
