// The steps of a counting sort. Each loop loads four elements before it stores any, and no store's address waits for a
// cache miss: in virtual machines a load often may not pass such a store, and plain loops take over twice as long.

/** Adds one to the count of each digit. */
export function countDigits(digits: Int32Array, length: number, counts: Int32Array): void {
  let i = 0;
  for (; i + 4 <= length; i += 4) {
    const a = digits[i];
    const b = digits[i + 1];
    const c = digits[i + 2];
    const d = digits[i + 3];
    counts[a]++;
    counts[b]++;
    counts[c]++;
    counts[d]++;
  }
  for (; i < length; i++) counts[digits[i]]++;
}

export function countsToStarts(counts: Int32Array, length: number, start: number): void {
  for (let digit = 0; digit < length; digit++) {
    const count = counts[digit];
    counts[digit] = start;
    start += count;
  }
}

/** Replaces each digit with the next place for it. */
export function takePlaces(digits: Int32Array, length: number, next: Int32Array): void {
  let i = 0;
  for (; i + 4 <= length; i += 4) {
    const a = digits[i];
    const b = digits[i + 1];
    const c = digits[i + 2];
    const d = digits[i + 3];
    digits[i] = next[a]++;
    digits[i + 1] = next[b]++;
    digits[i + 2] = next[c]++;
    digits[i + 3] = next[d]++;
  }
  for (; i < length; i++) digits[i] = next[digits[i]]++;
}

/** Puts each number at its place. The first one's is `places[at]`. */
export function moveNumbers(
  numbers: Int32Array | Float64Array,
  places: Int32Array,
  at: number,
  into: Int32Array | Float64Array,
): void {
  if (into instanceof Float64Array)
    moveDoubles(numbers instanceof Float64Array ? numbers : new Float64Array(numbers), places, at, into);
  else moveIntegers(numbers as Int32Array, places, at, into);
}

// These two are alike on purpose: each is quick because it sees one kind of array.
function moveIntegers(numbers: Int32Array, places: Int32Array, at: number, into: Int32Array): void {
  const { length } = numbers;
  let i = 0;
  for (; i + 4 <= length; i += 4, at += 4) {
    const a = places[at];
    const b = places[at + 1];
    const c = places[at + 2];
    const d = places[at + 3];
    const w = numbers[i];
    const x = numbers[i + 1];
    const y = numbers[i + 2];
    const z = numbers[i + 3];
    into[a] = w;
    into[b] = x;
    into[c] = y;
    into[d] = z;
  }
  for (; i < length; i++) into[places[at++]] = numbers[i];
}

function moveDoubles(numbers: Float64Array, places: Int32Array, at: number, into: Float64Array): void {
  const { length } = numbers;
  let i = 0;
  for (; i + 4 <= length; i += 4, at += 4) {
    const a = places[at];
    const b = places[at + 1];
    const c = places[at + 2];
    const d = places[at + 3];
    const w = numbers[i];
    const x = numbers[i + 1];
    const y = numbers[i + 2];
    const z = numbers[i + 3];
    into[a] = w;
    into[b] = x;
    into[c] = y;
    into[d] = z;
  }
  for (; i < length; i++) into[places[at++]] = numbers[i];
}
