import { readFileSync } from "node:fs";

const SAMPLE_MS = 200;

function orNothing<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    // The process has ended, or this is not Linux.
    return undefined;
  }
}

function family(pid: string): string[] {
  const children = orNothing(() => readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8").match(/\d+/g));
  return [pid, ...(children ?? []).flatMap(family)];
}

/** Adds up the peak resident size of a process and of each descendant. The result stops watching, and gives megabytes. */
export function watchMemory(pid: number): () => number | undefined {
  const peaks = new Map<string, number>();
  const sample = (): void => {
    for (const member of family(String(pid))) {
      const kilobytes = orNothing(() => /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${member}/status`, "utf8"))?.[1]);
      if (kilobytes !== undefined) peaks.set(member, Number(kilobytes) / 1024);
    }
  };
  const timer = setInterval(sample, SAMPLE_MS);
  return () => {
    clearInterval(timer);
    return peaks.size === 0 ? undefined : [...peaks.values()].reduce((a, b) => a + b);
  };
}
