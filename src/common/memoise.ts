const MOST_KEPT = 10_000;

/** Caches a pure function that a long table calls with the same few values, such as its dates. */
export function memoise<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const cache = new Map<Key, Value>();
  return (key) => {
    const cached = cache.get(key);
    if (cached !== undefined) return cached;
    if (cache.size >= MOST_KEPT) cache.clear();
    const value = compute(key);
    cache.set(key, value);
    return value;
  };
}

/** Caches a pure function of two objects. */
export function memoiseByPair<Key, Value>(compute: (a: Key, b: Key) => Value): (a: Key, b: Key) => Value {
  const withFirst = memoise((a: Key) => memoise((b: Key) => ({ value: compute(a, b) })));
  return (a, b) => withFirst(a)(b).value;
}
