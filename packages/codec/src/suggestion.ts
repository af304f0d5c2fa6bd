// "Did you mean" for a name that is not known. A far-fetched suggestion misleads, so there is often none.

const MAX_NAME_LENGTH = 100;
/** A name that is part of another ranks between one and two edits. */
const PART_DISTANCE = 1.5;

/** ` Did you mean "…"?`, or nothing if no known name is near. */
export function didYouMean(name: string, known: readonly string[]): string {
  let [best, least] = ["", Infinity];
  for (const candidate of known) {
    const distance = distanceIfNear(name, candidate);
    if (distance < least) [best, least] = [candidate, distance];
  }
  return least === Infinity ? "" : ` Did you mean ${JSON.stringify(best)}?`;
}

function wordsOf(name: string): string[] {
  return name
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .toLowerCase()
    .split(/[\s_.-]+/);
}

/** As "memory" and "mem" are part of "executorMemory", but "date" is not part of "update". */
function isPartOf(part: string, words: readonly string[]): boolean {
  return part.length >= 3 && words.some((_, i) => words.slice(i).join("").startsWith(part));
}

/** Case and punctuation aside, at most a third of the letters differ, or one name is part of the other. */
function distanceIfNear(name: string, candidate: string): number {
  if (Math.max(name.length, candidate.length) > MAX_NAME_LENGTH) return Infinity;
  const [typedWords, knownWords] = [wordsOf(name), wordsOf(candidate)];
  const [typed, known] = [typedWords.join(""), knownWords.join("")];
  const edits = editDistance(typed, known);
  const distance = 3 * edits <= Math.max(typed.length, known.length) ? edits : Infinity;
  return isPartOf(typed, knownWords) || isPartOf(known, typedWords) ? Math.min(distance, PART_DISTANCE) : distance;
}

/** Optimal string alignment distance: swapping two neighbours is one edit. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const swap = i > 0 && j > 0 && a[i] === b[j - 1] && a[i - 1] === b[j] ? rows[i - 1][j - 1] + 1 : Infinity;
      row.push(Math.min(row[j] + 1, rows[i][j + 1] + 1, rows[i][j] + (a[i] === b[j] ? 0 : 1), swap));
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}
