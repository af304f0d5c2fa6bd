// The hybrid of run-length encoding and bit packing, for levels and dictionary indexes.
import type { ByteWriter } from "@rddjs/codec/internal";

type Integers = Uint8Array | Int32Array;

/** Values are packed in groups of this many. */
const GROUP = 8;

export function bitWidth(max: number): number {
  return 32 - Math.clz32(max);
}

/** Packs the low bits first, and pads the last group with zeros. `bits` is at most 24. */
export function packBits(output: ByteWriter, values: Integers, start: number, end: number, bits: number): void {
  let at = output.claim(Math.ceil((end - start) / GROUP) * bits);
  const { buffer } = output;
  let held = 0;
  for (let i = start, heldBits = 0; i < end; i++) {
    held |= values[i] << heldBits;
    for (heldBits += bits; heldBits >= 8; heldBits -= 8, held >>>= 8) buffer[at++] = held;
  }
  for (; at < output.length; held = 0) buffer[at++] = held;
}

function writePacked(output: ByteWriter, values: Integers, start: number, end: number, bits: number): void {
  if (start === end) return;
  output.varint(2 * Math.ceil((end - start) / GROUP) + 1);
  packBits(output, values, start, end, bits);
}

export function writeRun(output: ByteWriter, value: number, count: number, bits: number): void {
  output.varint(2 * count);
  for (let shift = 0; shift < bits; shift += 8) output.byte((value >>> shift) & 0xff);
}

export function writeHybrid(output: ByteWriter, values: Integers, start: number, end: number, bits: number): void {
  // A shorter run saves less than its header and the next one take.
  const minRun = Math.max(GROUP, Math.ceil(32 / bits));
  let unwritten = start;
  // Only the last packed group may be padded, so a run is looked for only where a group would begin.
  for (let i = start; i < end;) {
    const value = values[i];
    let runEnd = i + 1;
    while (runEnd < end && values[runEnd] === value) runEnd++;
    if (runEnd - i < minRun) {
      i += GROUP;
      continue;
    }
    writePacked(output, values, unwritten, i, bits);
    writeRun(output, value, runEnd - i, bits);
    unwritten = i = runEnd;
  }
  writePacked(output, values, unwritten, end, bits);
}
