// Starts the WebAssembly that a package builds from its kernels folder.
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";

interface Memory {
  readonly buffer: ArrayBuffer;
}

/** Node's types leave it out. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Memory: new (pages: { initial: number; maximum: number }) => Memory;
  Instance: new (module: object, imports: object) => { exports: { memory?: Memory } };
};

const PAGE_BYTES = 2 ** 16;

export interface WasmInstance<Exports> {
  readonly run: Exports;
  readonly memory: ArrayBuffer;
}

const modules = new Map<string, object>();

/**
 * Starts the file `name` that lies beside `entry`. Give `memoryBytes` to one that imports its memory.
 * Undefined where WebAssembly cannot run, as under `--jitless` or a limit on virtual memory.
 */
export function startWasm<Exports>(
  entry: string,
  name: string,
  memoryBytes?: number,
): WasmInstance<Exports> | undefined {
  const path = join(dirname(entry), name);
  const bytes = modules.has(path) ? undefined : readFileSync(path);
  try {
    if (bytes !== undefined) modules.set(path, new WebAssembly.Module(bytes));
    const pages = memoryBytes === undefined ? undefined : Math.ceil(memoryBytes / PAGE_BYTES);
    const memory = pages === undefined ? undefined : new WebAssembly.Memory({ initial: pages, maximum: pages });
    const { exports } = new WebAssembly.Instance(modules.get(path)!, { env: { memory } });
    return { run: exports as Exports, memory: (memory ?? exports.memory!).buffer };
  } catch {
    return undefined;
  }
}
