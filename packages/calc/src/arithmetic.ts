export function sum<Item>(items: readonly Item[], value: (item: Item) => number): number {
  let total = 0;
  for (let index = 0; index < items.length; index++) total += value(items[index] as Item);
  return total;
}

/** The first of the items with the greatest value. NaN counts as greatest, so that it is never hidden. */
export function greatestBy<Item>(items: readonly Item[], value: (item: Item) => number): Item {
  let greatest = itemAt(items, 0);
  let most = -Infinity;
  for (let index = 0; index < items.length; index++) {
    const item = items[index] as Item;
    const next = value(item);
    if (Number.isNaN(next)) return item;
    if (next <= most) continue;
    greatest = item;
    most = next;
  }
  return greatest;
}

/** For an index that cannot be out of range; a negative one counts from the end. */
export function itemAt<Item>(items: readonly Item[], index: number): Item {
  const item = items[index < 0 ? items.length + index : index];
  if (item === undefined) throw new RangeError(`No item ${index} in a list of ${items.length}`);
  return item;
}

/** For a key that cannot be missing. */
export function lookUp<Key, Value>(map: ReadonlyMap<Key, Value>, key: Key): Value {
  const value = map.get(key);
  if (value === undefined) throw new RangeError(`No entry for ${String(key)}`);
  return value;
}

export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** Works out each key's value once. */
export function remembered<Key, Value>(work: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    const earlier = known.get(key);
    if (earlier !== undefined) return earlier;
    const value = work(key);
    known.set(key, value);
    return value;
  };
}

/** Each value once, from the least up. */
export const ascending = (values: Iterable<number>): number[] => [...Float64Array.from(new Set(values)).sort()];

/** Each item with the one after it. */
export function neighbours<Item>(items: readonly Item[]): [Item, Item][] {
  return items.slice(1).map((item, index) => [items[index] as Item, item]);
}

export const clamp = (value: number, least: number, most: number): number => Math.min(Math.max(value, least), most);

export const roundUp = (value: number, step: number): number => Math.ceil(value / step - 1e-9) * step + 0;

export const roundDown = (value: number, step: number): number => Math.floor(value / step + 1e-9) * step;

/** Straight lines between the points of a table, level beyond its ends. */
export function interpolate(xs: readonly number[], ys: readonly number[], x: number): number {
  if (Number.isNaN(x)) return x;
  let next = 0;
  while (next < xs.length && (xs[next] as number) < x) next++;
  if (next === 0 || next === xs.length) return itemAt(ys, next === 0 ? 0 : -1);
  const x0 = xs[next - 1] as number;
  const y0 = ys[next - 1] as number;
  return y0 + (((ys[next] as number) - y0) * (x - x0)) / ((xs[next] as number) - x0);
}

/** Where a rising function crosses zero, by bisection. Undefined if it does not cross between the bounds. */
export function findRoot(rising: (x: number) => number, low: number, high: number, within: number): number | undefined {
  if (!(rising(low) <= 0 && rising(high) >= 0)) return undefined;
  let below = low;
  let above = high;
  while (above - below > within) {
    const middle = (below + above) / 2;
    if (rising(middle) < 0) below = middle;
    else above = middle;
  }
  return (below + above) / 2;
}
