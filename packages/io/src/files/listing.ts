import { InputError, unreadable } from "../errors";
import { statInput, withRecovered } from "../output/recovery";
import type { FileStatus, FileSystem } from "./file-system";
import { expandGlob, isGlob } from "./glob";
import { childPath, isHidden, parentPath, type PathPattern } from "./paths";
import { fileSystemFor } from "./schemes";
import type { Baseline } from "./versions";

/** A file that a listing found. */
export interface InputFile {
  readonly path: string;
  readonly status: FileStatus;
  readonly baseline?: Baseline;
}

function byPath(a: InputFile, b: InputFile): number {
  return a.path < b.path ? -1 : a.path > b.path ? 1 : 0;
}

async function existing(path: string): Promise<InputFile[] | undefined> {
  const store = fileSystemFor(path);
  let status = await statInput(store, path);
  // It may be a part of an output that is being replaced.
  if (status === undefined && store.rename && (await statInput(store, parentPath(path))))
    status = await store.stat(path);
  return status && [{ path, status }];
}

async function matching(pattern: string): Promise<InputFile[]> {
  if (!isGlob(pattern)) {
    throw new InputError("INPUT_NOT_FOUND", `The input "${pattern}" does not exist. Check the path.`);
  }
  const matches = await expandGlob(fileSystemFor(pattern), pattern);
  if (matches.size > 0) return Array.from(matches, ([path, status]) => ({ path, status })).sort(byPath);
  throw new InputError(
    "INPUT_NOT_FOUND",
    `No file matches "${pattern}". Check the pattern; wildcards skip names that begin with "_" or ".".`,
  );
}

/** Where directories are only prefixes, one with no files is an empty object that a console or a tool left. */
async function isFolderMarker(store: FileSystem, directory: string): Promise<boolean> {
  if (store.directories !== undefined) return false;
  for (const { name, kind } of await store.list(directory)) {
    if (kind !== "directory" || !(await isFolderMarker(store, childPath(directory, name)))) return false;
  }
  return true;
}

async function addFiles(files: InputFile[], { path, status }: InputFile, recursive: boolean): Promise<void> {
  if (status.kind === "file") return void files.push({ path, status });
  if (status.kind === "other") {
    throw new InputError(
      "INPUT_UNREADABLE",
      `"${path}" is a broken or circular link, a pipe or a device. A task may read its input twice, so ` +
        `save the data to a regular file, or use a glob that leaves this one out.`,
    );
  }
  const store = fileSystemFor(path);
  const children = (await withRecovered(store, path, await store.list(path), (name) => !isHidden(name)))
    .filter((entry) => !isHidden(entry.name))
    .map((entry) => ({ path: childPath(path, entry.name), status: entry }));
  for (const child of children.sort(byPath)) {
    if (child.status.kind === "directory" && !recursive) {
      if (await isFolderMarker(store, child.path)) continue;
      throw new InputError(
        "INPUT_UNREADABLE",
        `The input "${path}" holds the directory "${child.path}". ` +
          `Pass { recursive: true } to read that too, or use a glob that matches only files.`,
      );
    }
    await addFiles(files, child, recursive);
  }
}

/** The files of each pattern in turn, sorted by path within it. As in Spark, a file named twice is read twice. */
export async function listFiles(patterns: readonly PathPattern[], recursive: boolean): Promise<InputFile[]> {
  const files: InputFile[] = [];
  for (const { literal, listed } of patterns) {
    try {
      const isList = listed[0] !== literal && (await existing(literal)) === undefined;
      for (const path of isList ? listed : [literal]) {
        for (const match of (await existing(path)) ?? (await matching(path))) await addFiles(files, match, recursive);
      }
    } catch (error) {
      throw unreadable(literal, error);
    }
  }
  return files;
}
