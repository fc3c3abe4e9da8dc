/**
 * What a cache holds for a key, made now if need be. A full cache starts afresh, so that ever new keys (a tween,
 * typing in an editor) cannot fill the memory.
 */
export function recall<Key, Value>(cache: Map<Key, Value>, key: Key, make: (key: Key) => Value, limit = 500): Value {
  if (!cache.has(key)) {
    const value = make(key);
    if (cache.size > limit) cache.clear();
    cache.set(key, value);
  }
  return cache.get(key)!;
}
