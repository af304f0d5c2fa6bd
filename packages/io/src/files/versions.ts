// Decides whether a file still holds the bytes that it had when it was listed. Every read of every format is checked
// here, through reading.ts. An equal version settles it. Otherwise the file may only have grown, or had its attributes
// changed, which its timestamps and a checksum taken at listing tell apart from a rewrite.
import { hostname } from "node:os";
import { crc32 } from "node:zlib";
import { InputError } from "../errors";
import type { FileStatus, Inode } from "./file-system";
import type { ByteRange, Reading } from "./parser";

/** A checksum of a whole file, or else of its first and last `EDGE_BYTES`. */
export interface Sample {
  readonly isWhole: boolean;
  readonly checksum: number;
}

/** What listing recorded about a file that can be modified in place. */
export interface Baseline {
  readonly inode: Inode;
  readonly sample?: Sample;
  readonly listedAt: number;
  /** For a local path, the machine that listed it. */
  readonly host?: string;
  /** For a part of an output, the version of its _SUCCESS. */
  readonly outputVersion?: string;
}

/** A file as it was listed. */
export interface ListedFile {
  readonly path: string;
  /** The file's size. What is appended later is not read, so a retry sees the same rows. */
  readonly fileBytes: number;
  /** Differs in a later listing whenever the contents may. Absent if the store has no versions. */
  readonly version?: string;
  readonly baseline?: Baseline;
  /** How to reach a file that no file system has. */
  readonly via?: WebResource | ZipMember;
  /** The fields that the key=value folders above a table's file give its rows. */
  readonly folderFields?: readonly (readonly [name: string, value: string | number | null])[];
}

/** Unlike the file's path, this may hold credentials. */
export interface WebResource {
  readonly kind: "url";
  readonly url: string;
  readonly headers?: Readonly<Record<string, string>>;
  /** Whether it can only be read from its start. */
  readonly isSequential: boolean;
}

export interface ZipMember {
  readonly kind: "zip";
  readonly isSequential: true;
  readonly archive: ListedFile;
  /** Of its header in the archive. */
  readonly position: number;
  readonly compressedSize: number;
  readonly isDeflated: boolean;
  readonly checksum: number;
}

export const EDGE_BYTES = 2048;
const SAMPLE_READ_BYTES = 2 ** 18;
/** Timestamps advance with the kernel's tick, or by up to two seconds where they have no fraction. */
const TICK_MS = 20;
const COARSE_TICK_MS = 2000;

let host: string | undefined;

export function thisHost(): string {
  return (host ??= hostname());
}

export function inputChanged(path: string, how: string, cause?: unknown): InputError {
  const remedy = "Leave input unchanged while an RDD uses it, or make a new RDD to read it as it is now.";
  const message = `The input "${path}" has changed since it was listed: ${how}. ${remedy}`;
  return new InputError("INPUT_CHANGED", message, cause === undefined ? undefined : { cause });
}

function* sampledRanges(fileBytes: number, isWhole: boolean): Generator<ByteRange> {
  if (!isWhole) return yield* [0, fileBytes - EDGE_BYTES].map((position) => ({ position, length: EDGE_BYTES }));
  for (let position = 0; position < fileBytes; position += SAMPLE_READ_BYTES) {
    yield { position, length: Math.min(SAMPLE_READ_BYTES, fileBytes - position) };
  }
}

export function* readSample(fileBytes: number, isWhole: boolean): Reading<Sample> {
  let checksum = 0;
  for (const range of sampledRanges(fileBytes, isWhole)) checksum = crc32(yield range, checksum);
  return { isWhole, checksum };
}

/** Whether a write just after the listing could have left the timestamps as they were. */
export function wasJustWritten({ inode, listedAt }: Baseline): boolean {
  const tick = inode.modifiedAt % 1000 === 0 ? COARSE_TICK_MS : TICK_MS;
  return listedAt - (inode.changedAt ?? inode.modifiedAt) < tick;
}

export function isAnotherFile(listed: Inode, now: Inode): boolean {
  // FAT and some FUSE mounts renumber files that nothing has touched.
  if (listed.modifiedAt === now.modifiedAt && listed.changedAt === now.changedAt) return false;
  // Where birth times are not recorded, Node gives the change time in their place.
  const hasBirthTimes = listed.createdAt !== listed.changedAt || now.createdAt !== now.changedAt;
  return listed.id !== now.id || (hasBirthTimes && listed.createdAt !== now.createdAt);
}

/** Another machine may have its own copy at the same path, or a mount with inode numbers of its own. */
function wasListedElsewhere({ host }: Baseline): boolean {
  return host !== undefined && host !== thisHost();
}

/** Whether the output that held a part was saved again since the listing, given the status of its _SUCCESS. */
export function wasSavedAgain({ baseline }: ListedFile, success: FileStatus): boolean {
  if (baseline === undefined || success.inode === undefined) return true;
  // Timestamps lag behind the clock, so they decide only where versions cannot be compared.
  return wasListedElsewhere(baseline)
    ? success.inode.modifiedAt > baseline.listedAt
    : success.version !== baseline.outputVersion;
}

/** How the status alone shows a change, if it does. */
export function changeIn({ fileBytes, version, baseline }: ListedFile, now: FileStatus): string | undefined {
  if (now.kind !== "file") return "it is no longer a file";
  const sizes = `it had ${fileBytes} bytes and now has ${now.bytes}`;
  if (now.bytes < fileBytes) return sizes;
  if (version === undefined || version === now.version) return undefined;
  if (baseline === undefined || now.inode === undefined) return "it was replaced";
  const isElsewhere = wasListedElsewhere(baseline);
  if (!isElsewhere && isAnotherFile(baseline.inode, now.inode)) return "it was replaced";
  if (now.bytes > fileBytes || baseline.sample?.isWhole) return undefined;
  const isEarlierCopy = isElsewhere && (now.inode.changedAt ?? Infinity) < baseline.listedAt;
  return isEarlierCopy || now.inode.modifiedAt === baseline.inode.modifiedAt ? undefined : "it was modified";
}

/** An append sets the modification time before the size, so for an instant it looks like a rewrite. */
function settledStatus(file: ListedFile, status: () => FileStatus): FileStatus {
  const now = status();
  if (file.baseline?.host === undefined || now.bytes !== file.fileBytes || !changeIn(file, now)) return now;
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, TICK_MS);
  return status();
}

/** Checks one open file. Call `check` after each read, before its bytes are used. */
export class VersionCheck {
  private verified: string | undefined;

  constructor(
    private readonly file: ListedFile,
    private readonly status: () => FileStatus,
  ) {
    const { version, baseline } = file;
    this.verified = baseline !== undefined && wasJustWritten(baseline) ? undefined : version;
  }

  *check(): Reading<void> {
    const { path, fileBytes, version, baseline } = this.file;
    if (version === undefined || this.status().version === this.verified) return;
    const now = settledStatus(this.file, this.status);
    const change = changeIn(this.file, now);
    if (change !== undefined) throw inputChanged(path, change);
    const sample = baseline?.sample;
    if (sample !== undefined && (yield* readSample(fileBytes, sample.isWhole)).checksum !== sample.checksum) {
      throw inputChanged(path, "it was rewritten");
    }
    this.verified = now.version;
  }
}
