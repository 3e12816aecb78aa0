/** Stands for every empty list in the syntax and the model, of which there are several to a member. */
export const NONE: readonly never[] = [];
