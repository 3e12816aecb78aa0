// What csdoc adds to comments and guides.

export const PROSE = {} as const;
