// What is computed from a type's bases and members is cached on the type's own symbol, so it belongs to the program
// that has the type. An incremental bind changes a symbol in place, and clears its cache when it does.
import type { TypeSymbol } from "./symbols.ts";

const CACHE = Symbol("cache");

/** Results, by the function that computed them. */
type Cache = Map<unknown, unknown>;

export interface CachedFunction<Value> {
  (type: TypeSymbol): Value;
  /** Whether the result for a type has been computed. */
  has(type: TypeSymbol): boolean;
}

/** Computes once for each type. Call the result only when the binder has filled in the fields that `compute` reads. */
export function cachedOnType<Value extends NonNullable<unknown>>(
  compute: (type: TypeSymbol) => Value,
): CachedFunction<Value> {
  function cached(type: TypeSymbol): Value {
    const cache = cacheOf(type);
    let value = cache.get(compute) as Value | undefined;
    if (value === undefined) {
      value = compute(type);
      cache.set(compute, value);
    }
    return value;
  }
  return Object.assign(cached, { has: (type: TypeSymbol) => cacheOf(type).has(compute) });
}

export function clearTypeCache(type: TypeSymbol): void {
  cacheOf(type).clear();
}

function cacheOf(type: TypeSymbol & { [CACHE]?: Cache }): Cache {
  if (type[CACHE]) return type[CACHE];
  const cache: Cache = new Map();
  // Not enumerable, so that a changed copy such as `{ ...type, base }` does not share the original's results.
  Object.defineProperty(type, CACHE, { value: cache });
  return cache;
}
