// Memoization: a value is computed on first use and then reused, even if it is `undefined`.

export interface Memory<Key, Value> {
  get(key: Key): Value | undefined;
  has(key: Key): boolean;
  set(key: Key, value: Value): unknown;
}

export function once<Value>(compute: () => Value): () => Value {
  let result: { value: Value } | undefined;
  return () => {
    result ??= { value: compute() };
    return result.value;
  };
}

/** Once for each key. */
export function memoize<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  return remembering(new Map<Key, Value>(), compute);
}

/**
 * Once for each key, without keeping the key alive. It is safe at module level only where the result depends on nothing
 * but a key that never changes. A type's symbol does change in a watch: use `cachedOnType` for that.
 */
export function memoizeWeakly<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  return remembering(new WeakMap<Key, Value>(), compute);
}

/** Like `memoize`, with the results kept in a map that the caller owns. */
export function remembering<Key, Value>(memory: Memory<Key, Value>, compute: (key: Key) => Value): (key: Key) => Value {
  return (key) => {
    const known = memory.get(key);
    // Where it has the key, `undefined` is what was computed.
    if (known !== undefined || memory.has(key)) return known as Value;
    const value = compute(key);
    memory.set(key, value);
    return value;
  };
}
