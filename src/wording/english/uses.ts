// Where a symbol is used, samples, and the pages of source.

export const USES = {} as const;
