/** Stands for every empty list in the syntax and the model, of which there are several to a member. */
export const NONE: readonly never[] = [];

/** Like `map`, but an empty list gives the shared `NONE`. */
export function mapOrNone<From, To>(items: readonly From[], convert: (item: From, index: number) => To): readonly To[] {
  return items.length === 0 ? NONE : items.map(convert);
}
