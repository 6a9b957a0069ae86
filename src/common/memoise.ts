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

/** Caches a pure function of an object and a name, such as a table and its columns, for as long as the object lives. */
export function cacheByOwner<Value>(): (owner: object, name: unknown, compute: () => Value) => Value {
  const caches = new WeakMap<object, Map<unknown, { value: Value }>>();
  return (owner, name, compute) => {
    const cache = caches.get(owner) ?? new Map<unknown, { value: Value }>();
    caches.set(owner, cache);
    const entry = cache.get(name) ?? { value: compute() };
    cache.set(name, entry);
    return entry.value;
  };
}
