/** The times by which each part of the construction is done. */
export const STEP = { first: 1, second: 2, chosen: 3, others: 4, colors: 5 } as const;
