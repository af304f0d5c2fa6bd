// LZ4 blocks, by ../kernels/lz4.ts. A result is a view of its memory, and lasts until the next call.
import { ByteReader, corrupt, startWasm } from "@rddjs/codec/internal";

type Exports = Record<"PLAIN" | "PACKED" | "MAX_BYTES", { readonly value: number }> & {
  compress(length: number, most: number): number;
  decompress(length: number): number;
};

interface Kernel {
  readonly run: Exports;
  readonly plain: Buffer;
  readonly packed: Buffer;
}

let loaded: { kernel?: Kernel } | undefined;

function startKernel(): Kernel | undefined {
  const instance = startWasm<Exports>(require.resolve("@rddjs/storage/internal"), "lz4.wasm");
  if (instance === undefined) return undefined;
  const { run, memory } = instance;
  const partAt = (start: number): Buffer => Buffer.from(memory, start, run.MAX_BYTES.value);
  return { run, plain: partAt(run.PLAIN.value), packed: partAt(run.PACKED.value) };
}

const loadKernel = (): Kernel | undefined => (loaded ??= { kernel: startKernel() }).kernel;

/** Undefined unless they shrink to about `most` bytes or fewer, with little effort. */
export function compressBlock(bytes: Uint8Array, most: number): Buffer | undefined {
  const kernel = loadKernel();
  if (kernel === undefined || bytes.length > kernel.plain.length) return undefined;
  kernel.plain.set(bytes);
  const length = kernel.run.compress(bytes.length, most);
  return length < 0 ? undefined : kernel.packed.subarray(0, length);
}

/** `length` is that of the result. */
export function decompressBlock(block: Uint8Array, length: number): Buffer {
  const kernel = loadKernel();
  if (kernel === undefined) return decompressSlowly(block, length);
  if (block.length > kernel.packed.length) throw notABlock();
  kernel.packed.set(block);
  if (kernel.run.decompress(block.length) !== length) throw notABlock();
  return kernel.plain.subarray(0, length);
}

const notABlock = (): Error => corrupt("a compressed block does not decode");

/** For a block from an executor that has WebAssembly, in one that has not. */
export function decompressSlowly(block: Uint8Array, length: number): Buffer {
  if (length > 255 * block.length) throw notABlock();
  const [input, plain] = [new ByteReader(block), Buffer.allocUnsafe(length)];
  const countFrom = (count: number): number => {
    for (let more = count === 15 ? 255 : 0; more === 255; count += more) more = input.byte();
    return count;
  };
  for (let out = 0; ;) {
    const token = input.byte();
    const literals = countFrom(token >> 4);
    if (literals > length - out) throw notABlock();
    out += input.buffer.copy(plain, out, input.skip(literals), input.offset);
    if (input.remaining === 0 && out === length) return plain;
    const offset = input.buffer.readUInt16LE(input.skip(2));
    const count = 4 + countFrom(token & 15);
    if (offset === 0 || offset > out || count > length - out) throw notABlock();
    if (offset >= count) plain.copyWithin(out, out - offset, out - offset + count);
    else plain.fill(plain.subarray(out - offset, out), out, out + count);
    out += count;
  }
}
