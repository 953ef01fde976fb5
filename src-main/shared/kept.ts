/** Makes one value for each key, when it is first asked for, and keeps it. */
export function keptByKey<Key, Value>(create: (key: Key) => Value): (key: Key) => Value {
  const kept = new Map<Key, Value>();
  return (key) => {
    if (!kept.has(key)) kept.set(key, create(key));
    return kept.get(key) as Value;
  };
}
