import fc from "fast-check";
import { Readable } from "node:stream";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { InputError, planSplits, readSplit, writePartition } from "../src/internal";
import { directoryWith, task } from "./fixtures";

/** The bytes of the file that a sink writes for these rows. */
export async function saved(spec, rows, code?) {
  const stagingDirectory = directoryWith();
  const attempt = { partitionId: 0, partitionCount: 1, taskId: 0, signal: task.signal };
  await writePartition({ spec: { ...spec, code }, stagingDirectory, replace: false }, Readable.from([rows]), attempt);
  return readFileSync(join(stagingDirectory, readdirSync(stagingDirectory)[0]));
}

export async function batchesOf(spec, code?) {
  const batches: unknown[][] = [];
  for (const split of await planSplits(spec, 1)) {
    for await (const batch of readSplit({ ...spec, code }, split, task)) batches.push(batch);
  }
  return batches;
}

export const rowsOf = async (spec, code?) => (await batchesOf(spec, code)).flat();

/** The rows, or `undefined` for an InputError that names the file and a byte. Any other error fails the test. */
export async function rowsOrRefusal(spec) {
  try {
    return await rowsOf(spec);
  } catch (error) {
    if (error instanceof InputError && /in\.txt" at byte \d+/.test(error.message)) return undefined;
    throw error;
  }
}

export const withByteChanged = (file: Buffer, from = 0) =>
  fc
    .tuple(fc.noBias(fc.integer({ min: from, max: file.length - 1 })), fc.integer({ min: 1, max: 255 }))
    .map(([at, bits]) => {
      const copy = Buffer.from(file);
      copy[at] ^= bits;
      return copy;
    });

/** A stretch is replaced with noise, or with what reads as a huge or a negative length. */
export const withStretchReplaced = (file: Buffer) => {
  const lengths = ["7fffffff", "ffffffff", "0fffffff", "ffffff7f", "8c7fffffff", "00000000"];
  const filling = fc.oneof(fc.uint8Array(), fc.constantFrom(...lengths.map((hex) => Buffer.from(hex, "hex"))));
  return fc
    .tuple(fc.noBias(fc.nat(file.length - 1)), fc.option(fc.nat(30), { freq: 2 }), filling)
    .map(([at, cut, bytes]) => Buffer.concat([file.subarray(0, at), bytes, file.subarray(at + (cut ?? bytes.length))]));
};
