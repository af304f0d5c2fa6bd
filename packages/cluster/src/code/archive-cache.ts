import {
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { hashOf } from "./archive";

const UNUSED_MS = 30 * 24 * 3600_000;

/** A folder of this user's that outlives applications. It throws if someone else could have written to it. */
export function privateCache(): string {
  const user = process.getuid?.();
  const directory = join(tmpdir(), `rddjs-cache-${user ?? "user"}`);
  mkdirSync(directory, { recursive: true, mode: 0o700 });
  const { uid, mode } = lstatSync(directory);
  if (user === undefined || (uid === user && (mode & 0o077) === 0)) return directory;
  throw new Error(`"${directory}" is not private to this user. Remove it.`);
}

/** A cache is only a saving, so whatever goes wrong with it is a miss. */
function ifPossible<T>(use: (directory: string) => T): T | undefined {
  try {
    return use(privateCache());
  } catch {
    return undefined;
  }
}

export function readCached(hash: string): Buffer | undefined {
  return ifPossible((directory) => {
    const path = join(directory, `${hash}.package`);
    const bytes = readFileSync(path);
    utimesSync(path, new Date(), new Date());
    return hashOf(bytes) === hash ? bytes : undefined;
  });
}

export function writeCached(hash: string, bytes: Uint8Array): void {
  ifPossible((directory) => {
    const partial = join(directory, `${hash}.${process.pid}`);
    writeFileSync(partial, bytes, { mode: 0o600 });
    renameSync(partial, join(directory, `${hash}.package`));
  });
}

/** Removes what has not been used for a month. */
export function pruneCache(): void {
  ifPossible((directory) => {
    for (const path of readdirSync(directory).map((name) => join(directory, name))) {
      if (Date.now() - statSync(path).mtimeMs > UNUSED_MS) rmSync(path, { recursive: true, force: true });
    }
  });
}
