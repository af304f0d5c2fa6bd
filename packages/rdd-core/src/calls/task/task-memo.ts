// A pass's side of a memo: keys and values as bytes, and the requests about them.
import {
  ByteReader,
  ByteWriter,
  readOnlyValue,
  isUnencodable,
  RDDError,
  withoutRetry,
  writeValues,
} from "@rddjs/codec/internal";
import type { EncodeOptions } from "@rddjs/codec/internal";
import type { RowFunction } from "../../plan/operations";
import { keyDigest } from "../memo/key-digest";
import { BUSY, MISSING, type MemoValues } from "../protocol";
import type { CallClient } from "./client";

/** A result as the memo has it. */
export class Stored {
  constructor(
    private readonly input: ByteReader,
    private readonly start: number,
  ) {}

  /** A new copy each time. */
  decode(): unknown {
    this.input.offset = this.start;
    this.input.varint();
    return readOnlyValue(this.input);
  }
}

/** A result, or why there is none. */
export type Found = Stored | typeof MISSING | typeof BUSY;

const ONLY_REGISTERED: EncodeOptions = {
  refuseClass: ({ registered }) =>
    registered ? undefined : "a memo holds only the name of a class, so return plain data, or use registerClass",
};

function unpack({ lengths, bytes }: MemoValues): Found[] {
  const [input, found]: [ByteReader, Found[]] = [new ByteReader(bytes), []];
  for (const length of lengths) found.push(length < 0 ? (length as Found) : new Stored(input, input.skip(length)));
  return found;
}

function refusal(error: unknown, context: string): unknown {
  if (!isUnencodable(error)) return error;
  return withoutRetry(new RDDError("VALUE_NOT_ENCODABLE", `${context} ${(error as Error).message}`));
}

export class TaskMemo {
  constructor(
    private readonly dir: string,
    private readonly key: RowFunction | undefined,
    private readonly client: CallClient,
    private readonly taskId: number,
  ) {}

  keyOf(row: unknown): string {
    const { key: keyOf } = this;
    const key = keyOf === undefined ? row : keyOf(row);
    if (key === undefined && keyOf !== undefined) {
      const problem = "memo.key gave undefined, so all such rows would share one result.";
      throw new RDDError("INVALID_ROW", `${problem} Return what identifies the call.`);
    }
    try {
      return keyDigest(key);
    } catch (error) {
      throw refusal(error, "memo needs a key that can be stored, which memo.key(row) gives at once.");
    }
  }

  /** Answers for the first keys, and for at least one. */
  async lookUp(keys: readonly string[]): Promise<Found[]> {
    return unpack(await this.client.ask({ kind: "lookUp", dir: this.dir, keys: keys.join("") }, this.taskId));
  }

  /** Each key that is `MISSING` must then be stored or released. */
  async claim(keys: readonly string[]): Promise<Found[]> {
    return unpack(await this.client.ask({ kind: "claim", dir: this.dir, keys: keys.join("") }, this.taskId));
  }

  /** Gives the values as they were stored. */
  async store(keys: readonly string[], values: ArrayLike<unknown>): Promise<Stored[]> {
    const [out, lengths] = [new ByteWriter(256), new Int32Array(keys.length)];
    try {
      for (let i = 0, start = 0; i < keys.length; i++, start = out.length) {
        writeValues(out, [values[i]], "result", ONLY_REGISTERED);
        lengths[i] = out.length - start;
      }
    } catch (error) {
      throw refusal(error, "memo cannot store a result.");
    }
    const stored = { lengths, bytes: out.written() };
    await this.client.ask({ kind: "store", dir: this.dir, keys: keys.join(""), ...stored }, this.taskId);
    return unpack(stored) as Stored[];
  }

  release(keys: readonly string[]): void {
    this.client.tell({ kind: "release", dir: this.dir, keys: keys.join("") }, this.taskId);
  }
}
