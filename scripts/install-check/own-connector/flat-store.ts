// An object store, kept in one local folder. As in S3, it has no directories and no rename, and a file appears whole.
import type { DirectoryEntry, FileReader, FileStatus, FileSystem, FileWriter } from "@rddjs/io";
import { createHash, randomUUID } from "node:crypto";
import { readdir, readFile, rename, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";

function statusOf(data: Buffer): FileStatus {
  return { kind: "file", bytes: data.length, version: createHash("sha1").update(data).digest("hex") };
}

export class FlatStore implements FileSystem {
  constructor(private readonly folder: string) {}

  async stat(path: string): Promise<FileStatus | undefined> {
    const keys = await this.keysUnder(path);
    if (keys.includes(path)) return statusOf(await readFile(this.fileOf(path)));
    return keys.length > 0 ? { kind: "directory", bytes: 0 } : undefined;
  }

  async list(directory: string): Promise<DirectoryEntry[]> {
    const names = new Set(
      (await this.keysUnder(directory)).map((key) => key.slice(directory.length + 1).split("/")[0]),
    );
    return Promise.all([...names].map(async (name) => ({ name, ...(await this.stat(`${directory}/${name}`))! })));
  }

  async open(path: string): Promise<FileReader> {
    const data = await readFile(this.fileOf(path));
    return {
      read: (target, position) => Promise.resolve(data.copy(target, 0, Math.min(position, data.length))),
      status: () => statusOf(data),
      close: () => Promise.resolve(),
    };
  }

  create(path: string): Promise<FileWriter> {
    const chunks: Buffer[] = [];
    return Promise.resolve({
      write: (bytes) => Promise.resolve(void chunks.push(Buffer.from(bytes))),
      close: async () => {
        const upload = join(this.folder, randomUUID());
        await writeFile(upload, chunks);
        await rename(upload, this.fileOf(path));
      },
      abort: () => Promise.resolve(),
    });
  }

  async delete(path: string): Promise<void> {
    for (const key of await this.keysUnder(path)) await rm(this.fileOf(key), { force: true });
  }

  private fileOf(key: string): string {
    return join(this.folder, encodeURIComponent(key));
  }

  private async keysUnder(path: string): Promise<string[]> {
    const keys = (await readdir(this.folder)).map(decodeURIComponent);
    return keys.filter((key) => key === path || key.startsWith(`${path}/`));
  }
}
