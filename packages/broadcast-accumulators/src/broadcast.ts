import { ByteWriter, isUnencodable, RDDError, writeStreamed } from "@rddjs/codec/internal";
import {
  MAX_INLINE_PAYLOAD_BYTES,
  SharedVariable,
  type Payload,
  type PayloadFile,
  type Shipper,
} from "./shared-variable";

/**
 * A read-only value that each executor receives and decodes once, however many tasks use it.
 *
 * @example
 * ```ts
 * const names = sc.broadcast(new Map([[1, "one"]]));
 * await sc.parallelize([1]).map((n) => names.value.get(n)).collect(); // => ["one"]
 * ```
 */
export interface Broadcast<T> {
  /**
   * The value. Tasks share it, so they must not change it.
   *
   * @example
   * ```ts
   * sc.broadcast([1, 2]).value; // => [1, 2]
   * ```
   */
  readonly value: T;
  /**
   * Frees the executors' copies. A task that uses it later gets it again.
   *
   * @example
   * ```ts
   * await sc.broadcast([1, 2]).unpersist();
   * ```
   */
  unpersist(): Promise<void>;
  /**
   * Frees it everywhere, for good. Reading `value` afterwards is an error.
   *
   * @example
   * ```ts
   * await sc.broadcast([1, 2]).destroy();
   * ```
   */
  destroy(): Promise<void>;
}

export function destroyedError(): RDDError {
  return new RDDError(
    "BROADCAST_DESTROYED",
    "This broadcast was destroyed. To free memory for one that may be needed again, use unpersist instead.",
  );
}

const unreachableFiles = new FinalizationRegistry<PayloadFile>((file) => file.close());

export class DriverBroadcast<T> extends SharedVariable implements Broadcast<T> {
  constructor(
    private held: T | undefined,
    site: string,
    ship: Shipper,
    createFile: () => PayloadFile,
  ) {
    super("broadcast");
    this.site = site;
    this.payload = asRow(held, createFile) ?? { ...ship(held), encoding: "shipment" };
    if ("close" in this.payload.bytes) unreachableFiles.register(this, this.payload.bytes);
  }

  get value(): T {
    if (this.payload === undefined) throw destroyedError();
    return this.held as T;
  }

  unpersist(): Promise<void> {
    for (const listener of this.releaseListeners) listener(this.id);
    return Promise.resolve();
  }

  destroy(): Promise<void> {
    if (this.payload !== undefined && "close" in this.payload.bytes) this.payload.bytes.close();
    this.payload = this.held = undefined;
    return this.unpersist();
  }
}

/** Several times as quick as a shipment, for a value that has no functions in it. */
function asRow(value: unknown, createFile: () => PayloadFile): Payload | undefined {
  const start = new ByteWriter();
  let file: PayloadFile | undefined;
  try {
    writeStreamed(value, (bytes) => {
      if (file === undefined && start.length + bytes.length <= MAX_INLINE_PAYLOAD_BYTES) return start.bytes(bytes);
      if (file === undefined) (file = createFile()).appendBytes(start.written());
      file.appendBytes(bytes);
    });
  } catch (error) {
    file?.close();
    if (isUnencodable(error)) return undefined;
    throw error;
  }
  return { encoding: "row", bytes: file ?? new Uint8Array(start.written()), handles: [] };
}
