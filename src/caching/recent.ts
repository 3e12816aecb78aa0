/** Enough for a library's boilerplate and the overloads in hand, and few enough to cost no memory to speak of. */
const MOST_REMEMBERED = 4096;

/** Like `memoize`, for keys of which many come only once. When it is full, it forgets them all. */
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

/** For a function that is asked about one key many times, and then about the next. */
export function memoizeLast<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  let last: { key: Key; value: Value } | undefined;
  return (key) => {
    if (!last || last.key !== key) last = { key, value: compute(key) };
    return last.value;
  };
}
