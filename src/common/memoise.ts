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
    const known = caches.get(owner)?.get(name);
    if (known) return known.value;
    const value = compute();
    caches.set(owner, (caches.get(owner) ?? new Map()).set(name, { value }));
    return value;
  };
}

/** Caches as `cacheByOwner` does a function that also reads something which an edit replaces. Only the last is kept. */
export function cacheLast<Value>(): (owner: object, name: unknown, input: unknown, compute: () => Value) => Value {
  const slots = cacheByOwner<{ last?: { readonly input: unknown; readonly value: Value } }>();
  return (owner, name, input, compute) => {
    const slot = slots(owner, name, () => ({}));
    if (!slot.last || slot.last.input !== input) slot.last = { input, value: compute() };
    return slot.last.value;
  };
}

/** Caches a pure function of one object, for as long as the object lives. */
export function cacheWeakly<Owner extends object, Value>(compute: (owner: Owner) => Value): (owner: Owner) => Value {
  const cached = cacheByOwner<Value>();
  return (owner) => cached(owner, null, () => compute(owner));
}
