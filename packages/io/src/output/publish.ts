import type { FileSystem, FileWriter } from "../files/file-system";
import { childPath } from "../files/paths";
import { SUCCESS } from "./destination";
import type { Staging } from "./staging";

/** The staged file for each name in the output. */
export type Parts = ReadonlyMap<string, string>;

const COPY_BYTES = 2 ** 20;
const COPIES_AT_ONCE = 16;

/** Creates a file and fills it, leaving nothing open if that fails. */
async function writeFile(store: FileSystem, path: string, fill?: (file: FileWriter) => Promise<void>): Promise<void> {
  const file = await store.create(path);
  try {
    await fill?.(file);
    await file.close();
  } catch (error) {
    await file.abort().catch(() => {});
    throw error;
  }
}

/** Assembles the output out of sight, and moves it into place in one step. */
export async function publishByRename(
  store: FileSystem & Required<Pick<FileSystem, "rename">>,
  staging: Staging,
  parts: Parts,
  replace: boolean,
): Promise<void> {
  const assembled = childPath(staging.directory, "output");
  await store.directories?.make(assembled);
  for (const [name, staged] of parts) await store.rename(staged, childPath(assembled, name));
  await writeFile(store, childPath(assembled, SUCCESS));
  if (!replace) return store.rename(assembled, staging.output);

  const old = staging.replaced;
  await store.rename(staging.output, old);
  try {
    await store.rename(assembled, staging.output);
  } catch (error) {
    await store.rename(old, staging.output);
    throw error;
  }
}

async function copyFile(store: FileSystem, from: string, to: string): Promise<void> {
  if (store.copy !== undefined) return store.copy(from, to);
  const source = await store.open(from);
  try {
    await writeFile(store, to, async (file) => {
      const buffer = Buffer.allocUnsafeSlow(COPY_BYTES);
      for (let position = 0, count; (count = await source.read(buffer, position)) > 0; position += count) {
        await file.write(buffer.subarray(0, count));
      }
    });
  } finally {
    await source.close();
  }
}

/** Copies the parts into place. No step is atomic, so _SUCCESS is there only while the output is whole. */
export async function publishByCopy(
  store: FileSystem,
  { output }: Staging,
  parts: Parts,
  replace: boolean,
): Promise<void> {
  if (replace) {
    await store.delete(childPath(output, SUCCESS));
    await store.delete(output);
  }
  try {
    await store.directories?.make(output);
    const queue = parts.entries();
    const copying = Array.from({ length: COPIES_AT_ONCE }, async () => {
      for (const [name, staged] of queue) await copyFile(store, staged, childPath(output, name));
    });
    // None may still be copying when a failure removes the output.
    await Promise.allSettled(copying);
    await Promise.all(copying);
    await writeFile(store, childPath(output, SUCCESS));
  } catch (error) {
    await store.delete(output).catch(() => {});
    throw error;
  }
}
