const MOST_KEPT = 10_000;

/** For a pure function that a long table calls with the same few values, such as its dates. */
export function memoise<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    const found = known.get(key);
    if (found !== undefined) return found;
    if (known.size >= MOST_KEPT) known.clear();
    const value = compute(key);
    known.set(key, value);
    return value;
  };
}
