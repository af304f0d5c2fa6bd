// Each program keeps one file in the resume folder that lists what it has used, and replaces it as a heartbeat. Together
// they say when each entry was last used, and which ones running programs need, on any store and without locks.
import { hostname } from "node:os";
import { crc32 } from "node:zlib";

export const HEARTBEAT_MS = 30_000;
const NAME = /^used-([\da-z]+)-([\da-z]+)-([\da-z]+)-([\da-f]+)(-ended)?$/;

export interface Usage {
  readonly name: string;
  readonly time: number;
  readonly programId: string;
  readonly isRunning: boolean;
}

export function nameOfUsage(programId: string, hasEnded: boolean): string {
  const numbers = [Date.now(), crc32(hostname()), process.pid].map((number) => number.toString(36));
  return `used-${numbers.join("-")}-${programId}${hasEnded ? "-ended" : ""}`;
}

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== "ESRCH";
  }
}

export function parseUsageName(name: string): Usage | undefined {
  const match = NAME.exec(name);
  if (match === null) return undefined;
  const [time, host, pid] = match.slice(1, 4).map((text) => parseInt(text, 36));
  // A driver here may be busy with the user's own code for long, and miss its heartbeats.
  const isHere = host === crc32(hostname());
  const age = Date.now() - time;
  const isRunning =
    match[5] === undefined && (isHere ? age < 100 * HEARTBEAT_MS && isAlive(pid) : age < 4 * HEARTBEAT_MS);
  return { name, time, programId: match[4], isRunning };
}
