// In a wide shuffle, a reducer that opened every map output would make the cost maps times reducers. So the outputs on
// one machine are merged once, by partition. Small frames are copied, and large ones only pointed to.
//
// A merged file is runs. A run has a checksummed block for each partition, and then the offsets of those blocks and of
// their end, as Float64. A block is its partition's number and its records. A record is a map's index and a frame's length,
// and then the frame, or its map output's id and its offset there.
import { ByteWriter } from "@rddjs/codec/internal";
import { FrameFile, isLostFile, openBlock, sealBlock } from "@rddjs/storage/internal";
import { dirname } from "node:path";
import { indexOfMapOutput, openMapOutput } from "./map-output-reader";
import { PackReader, type PackPlace } from "./output-pack";

/** Copying this much costs about what opening its file would. */
export const MAX_COPIED_BYTES = 8192;
const RUN_BYTES = 12 * 2 ** 20;
const RUN_FRAMES = 2 ** 19;
/** Up to this many reducers or blocks, reading each map output costs less than a task does. */
const [FEW_REDUCERS, FEW_BLOCKS] = [16, 256];

export function needsMerging(maps: number, reducers: number): boolean {
  return reducers > FEW_REDUCERS && maps * reducers > FEW_BLOCKS;
}

export interface MergeInput {
  /** Its index among the shuffle's maps. */
  readonly map: number;
  /** What names its file. */
  readonly id: number;
  readonly bytes: number;
  readonly pack?: PackPlace;
}

export interface MergedFile {
  readonly path: string;
  readonly partitionCount: number;
  /** Where each run's offsets begin. */
  readonly runs: readonly number[];
  /** Whether any frame was too large to be copied. */
  readonly hasPointers: boolean;
  /** The maps whose outputs were missing or damaged. */
  readonly lost: readonly number[];
}

/** The frames of one run, in order of map. */
class Run {
  /** The frames that are copied, and for each of the others, two doubles. */
  readonly bodies = new ByteWriter();
  /** In this run or an earlier one. */
  hasPointers = false;
  private readonly out = new ByteWriter();
  /** For each frame: its partition, map and length, and where its body is. */
  private frames = new Uint32Array(1024);
  private count = 0;

  get isEmpty(): boolean {
    return this.count === 0;
  }

  get isFull(): boolean {
    return this.count >= RUN_FRAMES || this.bodies.length >= RUN_BYTES;
  }

  add(partition: number, map: number, length: number, body: number): void {
    const at = 4 * this.count++;
    if (at === this.frames.length) {
      const { frames } = this;
      (this.frames = new Uint32Array(2 * at)).set(frames);
    }
    const { frames } = this;
    frames[at] = partition;
    frames[at + 1] = map;
    frames[at + 2] = length;
    frames[at + 3] = body;
  }

  /** Gives where its offsets begin. */
  writeTo(file: FrameFile, partitionCount: number): number {
    const { frames, count, out } = this;
    const ends = new Uint32Array(partitionCount + 1);
    for (let i = 0; i < count; i++) ends[frames[4 * i] + 1]++;
    for (let i = 0; i < partitionCount; i++) ends[i + 1] += ends[i];
    const order = new Uint32Array(count);
    for (let i = 0; i < count; i++) order[ends[frames[4 * i]]++] = 4 * i;
    const offsets = new Float64Array(partitionCount + 1);
    for (let partition = 0, i = 0; partition < partitionCount; partition++) {
      const start = openBlock(out);
      offsets[partition] = file.length + start;
      out.varint(partition);
      for (; i < ends[partition]; i++) this.writeRecord(order[i]);
      sealBlock(out, start);
    }
    offsets[partitionCount] = file.length + out.length;
    for (const offset of offsets) out.double(offset);
    file.appendBytes(out.written());
    this.count = out.length = this.bodies.length = 0;
    return offsets[partitionCount];
  }

  private writeRecord(at: number): void {
    const { frames, out } = this;
    const length = frames[at + 2];
    out.varint(frames[at + 1]);
    out.varint(length);
    const from = frames[at + 3];
    const size = length <= MAX_COPIED_BYTES ? length : 16;
    const to = out.claim(size);
    const source = this.bodies.buffer;
    const target = out.buffer;
    // A call to copy costs as much as this many turns of a loop.
    if (size > 64) source.copy(target, to, from, from + size);
    else for (let i = 0; i < size; i++) target[to + i] = source[from + i];
  }
}

/** Calls `flush` when the run is full. */
function* addOutput(
  run: Run,
  { map, id, bytes }: MergeInput,
  file: FrameFile,
  flush: () => undefined,
): Generator<undefined> {
  const { bodies } = run;
  try {
    const index = indexOfMapOutput(file, bytes);
    for (let i = 0, offset = 0; i < index.length;) {
      if (index[i + 1] > MAX_COPIED_BYTES) {
        run.add(index[i], map, index[i + 1], bodies.length);
        run.hasPointers = true;
        bodies.double(id);
        bodies.double(offset);
        offset += index[i + 1];
        i += 2;
      } else {
        // Small frames in a row are read together.
        const start = bodies.length;
        for (; i < index.length && index[i + 1] <= MAX_COPIED_BYTES && !run.isFull; i += 2)
          run.add(index[i], map, index[i + 1], bodies.claim(index[i + 1]));
        file.readInto(bodies.buffer.subarray(start, bodies.length), offset);
        offset += bodies.length - start;
      }
      if (run.isFull) yield flush();
    }
  } finally {
    file.close();
  }
}

/** `inputs` are in order of map. It yields now and then, so that its caller can do other work. */
export function* mergeMapOutputs(
  inputs: readonly MergeInput[],
  pathOf: (id: number) => string,
  partitionCount: number,
  path: string,
): Generator<undefined, MergedFile, void> {
  const [file, run] = [FrameFile.create(path), new Run()];
  const packs = new PackReader(dirname(pathOf(0)));
  const [runs, lost]: number[][] = [[], []];
  const flush = (): undefined => void runs.push(run.writeTo(file, partitionCount));
  try {
    for (const input of inputs) {
      try {
        const { id, bytes, pack } = input;
        yield* addOutput(
          run,
          input,
          pack ? packs.open(pack, bytes) : openMapOutput({ path: pathOf(id), bytes }),
          flush,
        );
      } catch (error) {
        if (!isLostFile(error)) throw error;
        lost.push(input.map);
      }
      yield;
    }
    if (!run.isEmpty) flush();
    return { path, partitionCount, runs, hasPointers: run.hasPointers, lost };
  } finally {
    file.close();
  }
}
