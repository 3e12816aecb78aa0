// A type's page and its members.

export const REFERENCE = {} as const;
