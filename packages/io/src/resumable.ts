// What resuming needs to know of files: which parts of a source or a save decide its rows or bytes, and how to keep and
// restore the parts that a task staged.
import { corrupt } from "@rddjs/codec/internal";
import { isAbsolute, relative, sep } from "node:path";
import { childPath, partName } from "./files/paths";
import { fileSystemFor } from "./files/schemes";
import type { Split } from "./files/splits";
import { chunksOf } from "./files/store-calls";
import { wasJustWritten, type ListedFile } from "./files/versions";
import type { SinkSpec, SourceSpec } from "./format-spec";
import { stage, type Attempt, type Receipt, type SaveTarget } from "./sink";

/** Their rows, or the user's code, can tell where a file is. */
const SHOWS_PATHS = ["wholeText", "binaryFiles", "custom"];

/** A path inside the project stays the same when that is moved. */
export function inProject(path: string, project: string): string {
  return isAbsolute(path) && path.startsWith(project + sep) ? relative(project, path) : path;
}

export function specIdentity(spec: SourceSpec | SinkSpec): object {
  const where = { paths: undefined, path: undefined, recursive: undefined, minPartitions: undefined };
  return { ...spec, ...where, overwrite: undefined, append: undefined, package: spec.package?.name };
}

function fileIdentity(file: ListedFile, project: string | undefined): object {
  const { path, baseline, via } = file;
  // Where times have no fraction, the next write could leave the version as it is.
  const isRacy = baseline !== undefined && baseline.inode.modifiedAt % 1000 === 0 && wasJustWritten(baseline);
  return {
    ...file,
    path: project === undefined ? path : inProject(path, project),
    baseline: isRacy ? baseline.listedAt : undefined,
    via: via?.kind === "zip" ? { ...via, archive: fileIdentity(via.archive, project) } : via,
  };
}

export function splitIdentity(spec: SourceSpec, split: Split, project: string): object {
  const group = split.group?.map((member) => splitIdentity(spec, member, project));
  return { ...fileIdentity(split, SHOWS_PATHS.includes(spec.format) ? undefined : project), hosts: undefined, group };
}

/** Whether a part's bytes can depend on its partition's index, or on their number. */
export function seesPartitions(spec: SinkSpec): boolean {
  return spec.singleFile || spec.format === "object" || spec.format === "custom";
}

export function targetIdentity(target: object): object {
  return { ...target, stagingDirectory: undefined, replace: undefined, resuming: undefined };
}

export function stagedChunks({ stagingDirectory }: SaveTarget, { stagedName }: Receipt): AsyncGenerator<Buffer, void> {
  return chunksOf(fileSystemFor(stagingDirectory), childPath(stagingDirectory, stagedName));
}

/** Stages the bytes of a part that an earlier run wrote, perhaps for a partition of another index. */
export async function restorePart(
  target: SaveTarget,
  attempt: Attempt,
  earlier: Receipt,
  chunks: AsyncIterable<Uint8Array>,
): Promise<Receipt> {
  const folder = earlier.name.slice(0, earlier.name.lastIndexOf("/") + 1);
  const receipt = await stage(target, attempt, folder, chunks);
  if (receipt.checksum !== earlier.checksum) throw corrupt(`${folder}${partName(attempt.partitionId)} is damaged`);
  return { ...earlier, ...receipt };
}
