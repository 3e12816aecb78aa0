// The panels that explain a type. Code stands between backticks.

export const ANATOMY = {} as const;
