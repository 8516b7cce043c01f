/** Where a variable is. `atZero` is nonbasic between bounds that are missing or very remote. */
export const Place = { basic: 0, atLower: 1, atUpper: 2, atZero: 3 } as const;
export type Place = (typeof Place)[keyof typeof Place];
