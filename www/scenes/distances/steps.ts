/** The times by which each part of the picture is done. */
export const STEP = { meetings: 1, distance: 2, all: 3 } as const;
