/** The last of the first `count` ascending numbers that is at most `value`, or else the first. */
export function lastIndexAtMost(ascending: ArrayLike<number>, value: number, count = ascending.length): number {
  let low = 0;
  for (let high = count - 1; low < high;) {
    const middle = (low + high + 1) >> 1;
    if (ascending[middle] <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}
