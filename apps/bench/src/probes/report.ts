import type { Timing } from "./measure";

function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

function comparison(first: Timing, other: Timing): string {
  const ratio = median(other.seconds) / median(first.seconds);
  if (ratio >= 1) return `${first.engine} is ${ratio.toFixed(2)} times as fast`;
  return `${first.engine} takes ${(1 / ratio).toFixed(2)} times as long`;
}

/** A row for each engine: its median, its range, and how the first engine compares. */
export function formatTimings(timings: readonly Timing[]): string {
  const rows = timings.map((timing, index) => {
    const { engine, seconds } = timing;
    const range = `(${Math.min(...seconds).toFixed(3)} to ${Math.max(...seconds).toFixed(3)}, n = ${seconds.length})`;
    const time = `${median(seconds).toFixed(3).padStart(8)} s`;
    return `  ${engine.padEnd(16)}${time}  ${range.padEnd(29)}${index > 0 ? comparison(timings[0], timing) : ""}`;
  });
  return rows
    .flatMap((row, index) => [row.trimEnd(), ...timings[index].figures.map((line) => `    ${line}`)])
    .join("\n");
}
