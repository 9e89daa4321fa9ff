/** Whether one letter added, dropped, changed or swapped with the next makes one word of the other. */
export function isOneEditApart(a: string, b: string): boolean {
  if (a === b || Math.abs(a.length - b.length) > 1) return false;
  let at = 0;
  while (a[at] === b[at]) at++;
  if (a.length !== b.length)
    return a.length > b.length ? a.slice(at + 1) === b.slice(at) : a.slice(at) === b.slice(at + 1);
  const isSwap = a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2);
  return isSwap || a.slice(at + 1) === b.slice(at + 1);
}

const LONGEST_COMPARED = 80;

/** How many letters must be added, dropped or changed to make one text of the other. */
function editDistance(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, at) => at);
  for (let row = 0; row < a.length; row++) {
    const costs = [row + 1];
    for (let at = 0; at < b.length; at++)
      costs.push(Math.min(above[at]! + Number(a[row] !== b[at]), above[at + 1]! + 1, costs[at]! + 1));
    above = costs;
  }
  return above[b.length]!;
}

/** The few names that are most like one, whatever their case. */
export function nearestNames(name: string, names: Iterable<string>, count = 3): string[] {
  const keyOf = (text: string): string => text.slice(-LONGEST_COMPARED).toLowerCase();
  return Array.from(names, (each) => ({ each, distance: editDistance(keyOf(name), keyOf(each)) }))
    .sort((a, b) => a.distance - b.distance)
    .slice(0, count)
    .map(({ each }) => each);
}
