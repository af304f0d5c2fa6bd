// Delta, Iceberg and Hudi keep deleted and superseded rows in their data files, and only their logs say which.
import { InputError } from "../errors";
import type { DirectoryEntry, FileSystem } from "./file-system";
import { childPath, nameOf, parentPath } from "./paths";
import { namesIn } from "./store-calls";

async function hasIcebergMetadata(store: FileSystem, table: string): Promise<boolean> {
  const names = await namesIn(store, childPath(table, "metadata")).catch(() => []);
  return names.some((name) => /^(v\d+|\d{5}-.+)\.(gz\.)?metadata\.json(\.gz)?$/.test(name));
}

/** Refuses a directory that is such a table, or holds its data files. */
export async function refuseLoggedTable(
  store: FileSystem,
  directory: string,
  entries: readonly DirectoryEntry[],
): Promise<void> {
  const has = (pattern: RegExp): boolean => entries.some(({ name }) => pattern.test(name));
  let kind: string;
  if (has(/^_delta_log$/)) kind = "a Delta";
  else if (has(/^\.hoodie(_partition_metadata.*)?$/)) kind = "a Hudi";
  else if (has(/^metadata$/) && (await hasIcebergMetadata(store, directory))) kind = "an Iceberg";
  else if (nameOf(directory) === "data" && (await hasIcebergMetadata(store, parentPath(directory))))
    kind = "an Iceberg";
  else return;
  throw new InputError(
    "INPUT_UNREADABLE",
    `"${directory}" belongs to ${kind} table, which is not supported: its files also hold rows that were deleted. ` +
      `Export the table to plain Parquet, or pass an array of the files that its log lists as live.`,
  );
}
