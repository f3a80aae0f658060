// Results that are kept, since a drag or an animation asks for the same one on every frame.

/** `find`, worked out once for each object. Scenes and hand-ins are never changed in place, so it stays true. */
export function remembered<Key extends object, Value, Rest extends unknown[] = []>(
  find: (key: Key, ...rest: Rest) => Value,
): (key: Key, ...rest: Rest) => Value {
  const known = new WeakMap<Key, Value>();
  return (key, ...rest) => {
    if (!known.has(key)) known.set(key, find(key, ...rest));
    return known.get(key) as Value;
  };
}

/** Keeps the `count` results that were last asked for. `source` is all the data that one is made from. */
export function recentResults<Value>(count: number): (source: unknown, make: () => Value) => Value {
  const kept = new Map<string, Value>();
  return (source, make) => {
    const key = JSON.stringify(source);
    const value = kept.get(key) ?? make();
    kept.delete(key);
    kept.set(key, value);
    for (const stale of [...kept.keys()].slice(0, -count)) kept.delete(stale);
    return value;
  };
}
