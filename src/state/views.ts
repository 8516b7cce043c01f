export const VIEWS = ['edit', 'solve', 'compare', 'decide', 'lessons'] as const;
export type View = (typeof VIEWS)[number];

/** The Solve view's tabs. The picture is a network's drawing, or a linear program's matrix. */
export const TABS = ['picture', 'geometry', 'table', 'sensitivity', 'numbers', 'log'] as const;
export type Tab = (typeof TABS)[number];
