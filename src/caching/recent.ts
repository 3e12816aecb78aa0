/** The default capacity: enough for a library's repeated text, and small enough that its memory does not matter. */
const MOST_REMEMBERED = 4096;

/** Like `memoize`, but bounded, for keys of which many occur only once. The cache is emptied when it is full. */
export function memoizeRecent<Key, Value extends NonNullable<unknown>>(
  compute: (key: Key) => Value,
  most = MOST_REMEMBERED,
): (key: Key) => Value {
  const memory = new Map<Key, Value>();
  return (key) => {
    let value = memory.get(key);
    if (value === undefined) {
      if (memory.size >= most) memory.clear();
      value = compute(key);
      memory.set(key, value);
    }
    return value;
  };
}

/** Caches only the latest result, for a function that is called with one key many times and then with the next. */
export function memoizeLast<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  let last: { key: Key; value: Value } | undefined;
  return (key) => {
    if (!last || last.key !== key) last = { key, value: compute(key) };
    return last.value;
  };
}
