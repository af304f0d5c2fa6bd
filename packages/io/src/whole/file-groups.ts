import { types } from "node:util";
import { trackerOf } from "../bad-records";
import { codecFor, withDetectedCompression } from "../compression/file-contents";
import { InputError } from "../errors";
import type { InputFile } from "../files/listing";
import { canReadSynchronously, type ReadTask } from "../files/reading";
import { wholeFile, type Split } from "../files/splits";
import type { Stream } from "../files/streams";

/** Opening a file costs about as much as reading this, so that empty and tiny files are spread out too. */
const OPEN_COST_BYTES = 4096;

export function tooLargeForRow(path: string, maxBytes: number, remedy: string): InputError {
  const problem = `"${path}" holds more than ${maxBytes / 2 ** 20} MiB, the limit for a file that is read as one row.`;
  return new InputError("INPUT_UNREADABLE", `${problem} ${remedy}`);
}

/** Deals whole files, in order, into partitions of about one size. There are fewer only if there are fewer files. */
export function groupFiles(files: readonly InputFile[], minPartitions: number): Split[] {
  const costOf = ({ status }: InputFile): number => status.bytes + OPEN_COST_BYTES;
  let costLeft = files.reduce((sum, file) => sum + costOf(file), 0);
  const splits: Split[] = [];
  for (let next = 0; next < files.length;) {
    const partitionsLeft = minPartitions - splits.length;
    const target = costLeft - costLeft / partitionsLeft;
    const group: Split[] = [];
    do {
      const file = files[next++];
      group.push(wholeFile(file));
      costLeft -= costOf(file);
    } while (files.length - next >= partitionsLeft && costLeft - costOf(files[next]) / 2 >= target);
    splits.push({ ...group[0], group });
  }
  return splits;
}

/** What `read` gives for each file of a group in turn. It is synchronous unless a store or a codec needs a promise. */
export function readGroup<T>(
  split: Split,
  task: ReadTask,
  isDecompressed: boolean,
  readFile: (file: Split) => Stream<T>,
): Stream<T> {
  const read = (file: Split): Stream<T> => {
    trackerOf(task)?.open(file.path);
    return readFile(file);
  };
  const detected = (file: Split): Split | Promise<Split> => (isDecompressed ? withDetectedCompression(file) : file);
  const canBlock = split.group!.every((file) => canReadSynchronously(file));
  const files = canBlock ? split.group!.map((file) => detected(file) as Split) : split.group!;
  if (canBlock && !(isDecompressed && files.some((file) => types.isPromise(codecFor(file))))) {
    return (function* () {
      for (const file of files) yield* read(file) as Iterable<T>;
    })();
  }
  return (async function* () {
    for (const file of files) yield* read(await detected(file));
  })();
}
