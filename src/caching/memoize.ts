// Values that are worked out on first use and then remembered, `undefined` included.

export interface Memory<Key, Value> {
  get(key: Key): Value | undefined;
  has(key: Key): boolean;
  set(key: Key, value: Value): unknown;
}

/** Those of the modules, which outlive a build. */
const weakMemories: WeakMap<object, unknown>[] = [];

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

/** For a function that outlives a build: what it remembers goes when the key does. */
export function memoizeWeakly<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  return remembering(weakMemory<Key, Value>(), compute);
}

/** A map for a module to keep, which `forget` reaches. */
export function weakMemory<Key extends object, Value>(): WeakMap<Key, Value> {
  const memory = new WeakMap<Key, Value>();
  weakMemories.push(memory);
  return memory;
}

/** Makes every module forget what it has worked out from something that is changing, such as a type in a watch. */
export function forget(key: object): void {
  for (const memory of weakMemories) memory.delete(key);
}

/** Once for each key that `memory` lacks. */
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
