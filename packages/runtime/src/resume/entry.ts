// Resuming keeps the work of finished tasks in a folder, one file for each entry, named by its fingerprint. The driver
// (`driver`) computes fingerprints and tells each task which entries it may take or should make; executors (`task`) read
// and write them. A task that takes an entry still runs, briefly, and computes its rows if the entry is damaged. So the
// scheduler knows nothing of this, but that a stage whose readers are all stored is lazy.
//
// An entry is its data, then frames of rejects, then its description, and that one's length and checksum. The release is
// part of every fingerprint, so this format needs no version.
import type { ClassDefinition } from "@rddjs/closure/internal";
import { corrupt } from "@rddjs/codec/internal";
import type { FrameFile } from "@rddjs/storage/internal";
import { deserialize, serialize } from "node:v8";
import { crc32 } from "node:zlib";

const TRAILER_BYTES = 8;
const NAME = /^([\da-f]{32})-([\da-z]+)-([\da-z]+)-([\da-z]+)$/;

/** All that the driver needs of an entry is in its name, so a listing tells it. */
export interface EntryName {
  readonly name: string;
  readonly key: string;
  /** Of a map output's rows. */
  readonly checksum: number;
  readonly bytes: number;
  readonly madeAt: number;
}

export function nameOfEntry(key: string, checksum: number, bytes: number): string {
  return [key, ...[checksum >>> 0, bytes, Date.now()].map((number) => number.toString(36))].join("-");
}

export function parseEntryName(name: string): EntryName | undefined {
  const [, key, ...numbers] = NAME.exec(name) ?? [];
  const [checksum, bytes, madeAt] = numbers.map((text) => parseInt(text, 36));
  return key === undefined ? undefined : { name, key, checksum, bytes, madeAt };
}

/** One step's work on one partition. */
export type Slot = readonly [rddId: number, partition: number];

/** An entry as a task sees it. An entry names slots and accumulators by their places here, which every run agrees on. */
export interface EntryPlan {
  readonly key: string;
  /** The file to take it from, if there is one. */
  readonly stored: string | undefined;
  readonly isMapOutput: boolean;
  /** Its work, as far back as the persisted steps that it reads. */
  readonly slots: readonly Slot[];
  /** The splits that its rows may come from. */
  readonly scans: readonly Slot[];
  readonly accumulators: readonly number[];
  /** The blocks to bring into the cache with it, since computing them would have added to accumulators or rejects. */
  readonly blocks: readonly (readonly [step: number, partition: number])[];
}

export interface ResumePlan {
  readonly dir: string;
  /** The driver's working directory. */
  readonly project: string;
  /** False once the folder has no room. */
  readonly mayKeep: boolean;
  readonly task: EntryPlan | undefined;
  /** By step and partition. */
  readonly blocks: ReadonlyMap<string, EntryPlan>;
}

export const blockName = (step: number, partition: number): string => `${step}:${partition}`;

export interface ResumeReport {
  /** Whether the whole task came from its entry. */
  isResumed: boolean;
  readonly kept: string[];
  /** Entries that could not be used. */
  readonly refused: string[];
  /** Why something could not be kept. */
  problem?: string;
}

export interface Description<Contents> {
  readonly key: string;
  readonly project: string;
  /** The classes that its rows may have, but for the user's own, which the fingerprint covers. */
  readonly classes: readonly ClassDefinition[];
  readonly contents: Contents;
}

export function describingBytes(description: Description<unknown>): Buffer {
  const [bytes, trailer] = [serialize(description), Buffer.alloc(TRAILER_BYTES)];
  trailer.writeUInt32LE(bytes.length);
  trailer.writeUInt32LE(crc32(bytes), 4);
  return Buffer.concat([bytes, trailer]);
}

/** Throws unless the file is the entry that its name says. */
export function readDescription<Contents>(file: FrameFile, name: string): Description<Contents> {
  const { key, bytes } = parseEntryName(name)!;
  const trailer = Buffer.alloc(TRAILER_BYTES);
  file.readInto(trailer, bytes - TRAILER_BYTES);
  if (trailer.readUInt32LE() > bytes - TRAILER_BYTES) throw corrupt("an entry's description is too long");
  const encoded = Buffer.alloc(trailer.readUInt32LE());
  file.readInto(encoded, bytes - TRAILER_BYTES - encoded.length);
  const description = crc32(encoded) === trailer.readUInt32LE(4) && (deserialize(encoded) as Description<Contents>);
  if (description === false || description.key !== key) throw corrupt("an entry's description does not match");
  return description;
}
