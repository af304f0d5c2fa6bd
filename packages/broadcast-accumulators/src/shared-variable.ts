import type { ByteSource } from "@rddjs/codec/internal";

/** How the closure package recognises a value that travels as a reference. */
export const SHIP = Symbol.for("rddjs.ship");

export type SharedKind = "broadcast" | "perExecutor" | "file" | "long" | "double" | "collection" | "monoid";

/** A larger payload travels as a file. */
export const MAX_INLINE_PAYLOAD_BYTES = 2 ** 20;

export interface PayloadFile extends ByteSource {
  appendBytes(bytes: Uint8Array): void;
  close(): void;
}

/** What each executor is sent, once, to build its side of a shared variable. */
export interface Payload {
  /** Plain data is one streamed value. Anything that holds code is a shipment, and a file or folder is an archive. */
  readonly encoding: "row" | "shipment" | "archive";
  readonly bytes: Uint8Array | PayloadFile;
  /** The other shared variables that it refers to. */
  readonly handles: readonly object[];
  /** What a shipment's code expects of an executor. */
  readonly needs?: unknown;
}

/** Copies a value with the variables of its functions. */
export type Shipper = (value: unknown) => Omit<Payload, "encoding">;

let made = 0;

/** The driver's side of a shared variable. Functions that capture it carry only its id. */
export abstract class SharedVariable {
  readonly id = made++;
  payload: Payload | undefined;
  /** Where a broadcast was made, for errors. */
  site: string | undefined;
  /** Told when executors are to drop their copies. */
  readonly releaseListeners = new Set<(id: number) => void>();

  constructor(readonly kind: SharedKind) {}

  /** Called each time a function captures it, for a variable that makes its payload late. */
  seal?(ship: Shipper): void;

  [SHIP](): { kind: string; data: unknown } {
    return { kind: this.kind, data: this.id };
  }
}

/** The shared variables among `handles`, and all those that they refer to. `visit` comes before a payload is read. */
export function variablesIn(handles: Iterable<object>, visit?: (variable: SharedVariable) => void): SharedVariable[] {
  const found = new Set([...handles].filter((handle) => handle instanceof SharedVariable));
  for (const variable of found) {
    visit?.(variable);
    for (const handle of variable.payload?.handles ?? []) if (handle instanceof SharedVariable) found.add(handle);
  }
  return [...found];
}

export function isAccumulator({ kind }: SharedVariable): boolean {
  return kind !== "broadcast" && kind !== "perExecutor" && kind !== "file";
}
