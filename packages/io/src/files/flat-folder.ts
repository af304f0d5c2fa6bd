import type { RemoteFolder } from "@rddjs/rdd-core/internal";
import { systemCode } from "../errors";
import { childPath } from "./paths";
import { fileSystemFor } from "./schemes";
import { chunksOf, entriesIn, writeFile } from "./store-calls";

/** The files directly in a folder of any file system, which is made at the first write. */
export function flatFolder(directory: string): RemoteFolder {
  const store = fileSystemFor(directory);
  let isMade = false;
  return {
    async list() {
      const files = (await entriesIn(store, directory)).filter(({ kind }) => kind === "file");
      return new Map(files.map(({ name, bytes }) => [name, bytes]));
    },
    async read(name, take) {
      const path = childPath(directory, name);
      try {
        for await (const chunk of chunksOf(store, path)) take(chunk);
        return true;
      } catch (error) {
        if (systemCode(error) === "ENOENT" || (await store.stat(path)) === undefined) return false;
        throw error;
      }
    },
    async write(name, bytes) {
      if (!isMade) await store.directories?.make(directory);
      isMade = true;
      await writeFile(store, childPath(directory, name), (file) => file.write(bytes));
    },
    delete: (name) => store.delete(childPath(directory, name)),
  };
}
