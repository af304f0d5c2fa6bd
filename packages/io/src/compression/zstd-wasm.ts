// zstd for a Node that lacks it. The library's wrapper copies its output through a JavaScript array, and has one stream
// for the whole process. So this calls the module under it, and its version is pinned.
import { BadArchive, type Compressor } from "./codec";

export const MAX_BLOCK_BYTES = 128 * 1024;

export interface FrameDecoder {
  /** Takes the frame's header, or one whole block. */
  decode(bytes: Uint8Array, hasContent: boolean): Generator<Buffer, unknown, unknown>;
  /** Throws if the frame had a fault that `decode` could not tell. */
  finish?(): void;
  close(): void;
}

export interface ZstdEngine {
  readonly compressor: () => Compressor;
  readonly decoder: () => FrameDecoder;
}

/** Arguments are addresses and lengths. A result is the length of the output, or in compressing an error code. */
interface Context {
  reset(): void;
  compressChunk(output: number, room: number, input: number, length: number): number;
  compressEnd(output: number, room: number): number;
  decompressChunk(output: number, room: number, input: number, length: number): number;
  delete(): void;
}

interface WasmModule {
  readonly HEAPU8: Uint8Array;
  readonly zstd: { new (): Context; isError(result: number): number; getErrorName(result: number): string };
  _malloc(bytes: number): number;
}

type Library = { Zstd: { load(): Promise<{ _mainModule: { _module: WasmModule } }> } };

/** Holds a block with its header and checksum, and all that one call can write. */
const BUFFER_BYTES = 4 * MAX_BLOCK_BYTES;

/** A frame of one byte. A context that has failed cannot decode it. */
const PROBE = Buffer.from("28b52ffd200109000000", "hex");

export async function loadWasmZstd(): Promise<ZstdEngine> {
  const wasm = (await (require("@hpcc-js/wasm-zstd") as Library).Zstd.load())._mainModule._module;
  const [input, output] = [wasm._malloc(BUFFER_BYTES), wasm._malloc(BUFFER_BYTES)];
  const outputOf = (result: number): Buffer => {
    if (wasm.zstd.isError(result)) throw new BadArchive(wasm.zstd.getErrorName(result));
    return Buffer.from(wasm.HEAPU8.subarray(output, output + result));
  };
  // Making a context costs more than compressing a small record.
  let spare: Context | undefined;
  const borrow = (): Context => {
    const context = spare ?? new wasm.zstd();
    spare = undefined;
    context.reset();
    return context;
  };
  const giveBack = (context: Context): void => {
    spare?.delete();
    spare = context;
  };
  return {
    compressor() {
      const context = borrow();
      return {
        *write(bytes) {
          for (let start = 0; start < bytes.length; start += MAX_BLOCK_BYTES) {
            const block = bytes.subarray(start, start + MAX_BLOCK_BYTES);
            wasm.HEAPU8.set(block, input);
            yield outputOf(context.compressChunk(output, BUFFER_BYTES, input, block.length));
          }
        },
        end: () => [outputOf(context.compressEnd(output, BUFFER_BYTES))],
        close: () => giveBack(context),
      };
    },
    decoder() {
      const context = borrow();
      // The module drops the error code of decoding, so a failure shows only as a lack of output.
      const decode = (bytes: Uint8Array, hasContent: boolean): Buffer => {
        wasm.HEAPU8.set(bytes, input);
        const length = context.decompressChunk(output, BUFFER_BYTES, input, bytes.length);
        if (length > 0 || !hasContent) return outputOf(length);
        throw new BadArchive("a frame is damaged, or needs a dictionary or a window of more than 128 MiB");
      };
      return {
        *decode(bytes, hasContent) {
          yield decode(bytes, hasContent);
        },
        finish: () => void decode(PROBE, true),
        close: () => giveBack(context),
      };
    },
  };
}
