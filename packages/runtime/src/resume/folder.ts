// The resume folder, on this machine or in a store. Entries are made as scratch files and then moved here whole.
import type { FileSystem } from "@rddjs/io/internal";
import { FrameFile } from "@rddjs/storage/internal";
import * as fs from "node:fs";
import { join } from "node:path";
import { loadIo } from "../load-io";

export interface ResumeFolder {
  /** Makes it, if it is missing. */
  create(): Promise<void>;
  list(): Promise<string[]>;
  /** The scratch file must not change afterwards. */
  put(path: string, name: string): Promise<void>;
  /** The scratch file must not be changed. */
  get(name: string, path: string): Promise<void>;
  /** Gives a path that has the file's bytes: its own if that can be read in place, and otherwise `spare`. */
  locate(name: string, spare: string): Promise<string>;
  delete(name: string): Promise<void>;
}

/** With a time after it, a copy that is under way. */
export const DRAFT = "draft-";

/** An entry may hold code, so one that another user put there is not trusted. */
function ownPath(path: string): string {
  const { uid } = fs.statSync(path);
  if (uid !== (process.getuid?.() ?? uid)) throw new Error(`${path} belongs to another user`);
  return path;
}

/** A link costs nothing, where both are on one file system. */
function linked(from: string, to: string): boolean {
  try {
    fs.linkSync(from, to);
    return true;
  } catch {
    return false;
  }
}

function localFolder(dir: string): ResumeFolder {
  return {
    async create() {
      if (fs.mkdirSync(dir, { recursive: true, mode: 0o700 }))
        fs.writeFileSync(join(dir, ".gitignore"), "*\n", { mode: 0o600 });
    },
    list: async () => fs.readdirSync(dir),
    async put(path, name) {
      if (linked(path, join(dir, name))) return;
      const draft = join(dir, `${DRAFT}${Date.now().toString(36)}-${crypto.randomUUID()}`);
      try {
        fs.copyFileSync(path, draft);
        fs.renameSync(draft, join(dir, name));
      } finally {
        fs.rmSync(draft, { force: true });
      }
    },
    async get(name, path) {
      if (!linked(ownPath(join(dir, name)), path)) fs.copyFileSync(join(dir, name), path);
    },
    locate: async (name) => ownPath(join(dir, name)),
    delete: async (name) => fs.rmSync(join(dir, name), { force: true }),
  };
}

function remoteFolder(dir: string): ResumeFolder {
  const { fileSystemFor, childPath, chunksOf, namesIn, writeFile } = loadIo();
  const store: FileSystem = fileSystemFor(dir);
  const get = async (name: string, path: string): Promise<void> => {
    const file = FrameFile.create(path);
    try {
      for await (const chunk of chunksOf(store, childPath(dir, name))) file.appendBytes(chunk);
    } finally {
      file.close();
    }
  };
  return {
    create: async () => store.directories?.make(dir),
    list: () => namesIn(store, dir),
    async put(path, name) {
      // A store that can rename shows a file while it is being written.
      const first = store.rename ? `${DRAFT}${Date.now().toString(36)}-${crypto.randomUUID()}` : name;
      await writeFile(store, childPath(dir, first), async (file) => {
        for await (const chunk of chunksOf(fileSystemFor(path), path)) await file.write(chunk);
      });
      await store.rename?.(childPath(dir, first), childPath(dir, name));
    },
    get,
    locate: (name, spare) => get(name, spare).then(() => spare),
    delete: (name) => store.delete(childPath(dir, name)),
  };
}

export function resumeFolder(dir: string): ResumeFolder {
  return /^[a-z][a-z\d+.-]+:\/\//i.test(dir) ? remoteFolder(dir) : localFolder(dir);
}
