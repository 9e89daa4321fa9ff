/** A function that works out each result once. It keeps them all, so it should live no longer than one job. */
export function remembered<Key, Result>(work: (key: Key) => Result): (key: Key) => Result {
  const results = new Map<Key, Result>();
  // Rows mostly come in runs with one key.
  let last: { key: Key; result: Result } | undefined;
  return (key) => {
    if (last && last.key === key) return last.result;
    let result = results.get(key) as Result;
    if (result === undefined && !results.has(key)) results.set(key, (result = work(key)));
    if (last) [last.key, last.result] = [key, result];
    else last = { key, result };
    return result;
  };
}

/** Gives the Map of a key, which is made when it is first asked for. */
export type MapsByKey<Key, Inner, Value> = (key: Key) => Map<Inner, Value>;

export const mapsByKey = <Key, Inner, Value>(): MapsByKey<Key, Inner, Value> =>
  remembered(() => new Map<Inner, Value>());
