// Not plain Levenshtein distance: with a swap as one edit, a limit of one finds MOEV and still spares short names.

/** How many characters must be added, dropped, changed or swapped with a neighbour to turn one word into another. */
export function distance(from: string, to: string): number {
  let twoAbove: number[] = [];
  let above = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let row = 1; row <= from.length; row++) {
    const current = [row];
    for (let column = 1; column <= to.length; column++) {
      const change = above[column - 1] + (from[row - 1] === to[column - 1] ? 0 : 1);
      const isSwap = row > 1 && column > 1 && from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1];
      const swap = isSwap ? twoAbove[column - 2] + 1 : Infinity;
      current.push(Math.min(above[column] + 1, current[column - 1] + 1, change, swap));
    }
    [twoAbove, above] = [above, current];
  }
  return above[to.length];
}
