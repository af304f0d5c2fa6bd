// A pickle file is a SequenceFile. Each value holds some pickles, and each pickle a list of rows.
import type { FileInputFormat } from "../file-format";
import { inputSettings, type FileOptions, type InputSettings } from "../files/input-options";
import { feed } from "../files/streams";
import { planRecords, readRecords } from "../sequence/read-records";
import type { RecordDecoding } from "../sequence/record-parser";
import { BadData, quoted, unreadableAt } from "../sequence/writables/bad-data";
import { shortName } from "../sequence/writables/class-names";
import { readByteArrays } from "./java-arrays";
import { unpickle } from "./unpickler";

export interface PickleSourceSpec extends InputSettings {
  readonly format: "pickle";
}

export function pickleSource(paths: string | readonly string[], options?: number | FileOptions): PickleSourceSpec {
  return { format: "pickle", ...inputSettings("pickleFile", paths, options) };
}

const FORMAT = "pickle file";
const BATCH_ROWS = 2048;
const BATCH_BYTES = 2 ** 19;

interface StoredPickles {
  readonly serialized: Uint8Array;
  readonly position: number;
}

const DECODING: RecordDecoding<StoredPickles> = {
  format: FORMAT,
  checkHeader({ keyClass, valueClass }) {
    if (shortName(keyClass) === "NullWritable" && shortName(valueClass) === "BytesWritable") return;
    const problem = `it is a SequenceFile of ${quoted(shortName(keyClass))} and ${quoted(shortName(valueClass))}`;
    throw new BadData(problem, "Read it with sequenceFile.");
  },
  row: (_, value, position) => ({ serialized: value as Uint8Array, position }),
};

/** Gathers the rows of small pickles, and cuts up those of large ones. */
class RowBatcher {
  private rows: unknown[] = [];
  private bytes = 0;

  constructor(private readonly path: string) {}

  *push(records: StoredPickles[]): Generator<unknown[], void> {
    for (const { serialized, position } of records) {
      try {
        for (const pickle of readByteArrays(serialized)) {
          const { value, bytes } = unpickle(pickle);
          if (!Array.isArray(value)) throw new BadData("a pickle is not a list of rows");
          for (let next = 0; next < value.length;) {
            next = this.gather(value, next, bytes / value.length);
            if (this.isFull) yield* this.end();
          }
        }
      } catch (error) {
        throw unreadableAt(FORMAT, this.path, position, error);
      }
    }
  }

  end(): unknown[][] {
    const { rows } = this;
    [this.rows, this.bytes] = [[], 0];
    return rows.length > 0 ? [rows] : [];
  }

  private get isFull(): boolean {
    return this.rows.length >= BATCH_ROWS || this.bytes >= BATCH_BYTES;
  }

  private gather(list: unknown[], next: number, rowBytes: number): number {
    for (; next < list.length && !this.isFull; this.bytes += rowBytes) this.rows.push(list[next++]);
    return next;
  }
}

export const pickleInput: FileInputFormat<unknown, PickleSourceSpec> = {
  plan: (files, minPartitions) => planRecords(FORMAT, files, minPartitions),
  read: (split, task) => feed(readRecords(split, task, DECODING), new RowBatcher(split.path)),
};
