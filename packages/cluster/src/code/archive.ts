// A package's files as one run of bytes: a Uint32 length, a JSON list of [path, mode, size], and then their contents.
import { RDDError } from "@rddjs/codec/internal";
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, realpathSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

type Entry = [path: string, mode: number, size: number];

export interface Archive {
  readonly bytes: Buffer;
  /** The node_modules folders inside the package, which are not in `bytes`. */
  readonly nestedModules: readonly string[];
}

const MAX_PACKAGE_BYTES = 2 ** 30;

export function hashOf(bytes: Uint8Array): string {
  return createHash("sha256").update(bytes).digest("hex");
}

/** The same files give the same bytes. Hidden files of a linked package, such as .git and .env, stay behind. */
export function pack(root: string): Archive {
  const isLinked = !/[\\/]node_modules[\\/]/.test(root);
  const [entries, nestedModules, seen] = [[] as Entry[], [] as string[], new Set<string>()];
  let total = 0;
  const folders = [""];
  for (const folder of folders) {
    // A link may lead back up.
    const real = realpathSync(join(root, folder));
    if (seen.has(real)) continue;
    seen.add(real);
    for (const name of readdirSync(join(root, folder)).sort()) {
      const path = folder === "" ? name : `${folder}/${name}`;
      const status =
        isLinked && name.startsWith(".") ? undefined : statSync(join(root, path), { throwIfNoEntry: false });
      if (status?.isFile()) entries.push([path, status.mode & 0o100 ? 0o700 : 0o600, status.size]);
      else if (status?.isDirectory() && name !== "node_modules") folders.push(path);
      else if (status?.isDirectory() && folder !== "") nestedModules.push(join(root, path));
      if ((total += status?.size ?? 0) <= MAX_PACKAGE_BYTES) continue;
      const problem = `The package in "${root}" holds over 1 GiB, which is too much to ship to the workers.`;
      throw new RDDError("CLUSTER_UNAVAILABLE", `${problem} Move its data elsewhere.`);
    }
  }
  const contents = entries.map(([path]) => readFileSync(join(root, path)));
  const list = Buffer.from(JSON.stringify(entries.map(([path, mode], i) => [path, mode, contents[i].length])));
  const header = Buffer.alloc(4);
  header.writeUInt32LE(list.length);
  return { bytes: Buffer.concat([header, list, ...contents]), nestedModules };
}

export function* filesIn(archive: Buffer): Generator<{ path: string; mode: number; content: Buffer }> {
  let at = 4 + archive.readUInt32LE();
  for (const [path, mode, size] of JSON.parse(archive.toString("utf8", 4, at)) as Entry[]) {
    yield { path, mode, content: archive.subarray(at, (at += size)) };
  }
}

export function unpack(archive: Buffer, directory: string): void {
  for (const { path, mode, content } of filesIn(archive)) {
    mkdirSync(dirname(join(directory, path)), { recursive: true, mode: 0o700 });
    writeFileSync(join(directory, path), content, { mode });
  }
}
