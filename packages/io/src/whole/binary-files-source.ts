import type { FileInputFormat } from "../file-format";
import { inputSettings, type FileOptions, type InputSettings } from "../files/input-options";
import type { Parser } from "../files/parser";
import { cancellationOf, parseFile, type ReadTask } from "../files/reading";
import type { Split } from "../files/splits";
import { groupFiles, readGroup, tooLargeForRow } from "./file-groups";

export interface BinaryFilesSpec extends InputSettings {
  readonly format: "binaryFiles";
  readonly keepsArchives: true;
}

const MAX_FILE_BYTES = 2 ** 30;
const READ_BYTES = 2 ** 20;

export function binaryFilesSource(paths: string | readonly string[], options?: number | FileOptions): BinaryFilesSpec {
  return { format: "binaryFiles", keepsArchives: true, ...inputSettings("binaryFiles", paths, options) };
}

/** As in Spark, the bytes are those stored, so that a job can open archives of any kind itself. */
function* parseWhole({ path, fileBytes }: Split, task: ReadTask): Parser<[string, Uint8Array]> {
  const bytes = new Uint8Array(fileBytes);
  for (let position = 0; position < fileBytes; position += READ_BYTES) {
    bytes.set(yield { position, length: Math.min(READ_BYTES, fileBytes - position) }, position);
  }
  task.addInputBytes(fileBytes);
  yield [[path, bytes]];
}

export const binaryFilesInput: FileInputFormat<unknown, BinaryFilesSpec> = {
  async plan(files, minPartitions) {
    const large = files.find(({ status }) => status.bytes > MAX_FILE_BYTES);
    if (large !== undefined) throw tooLargeForRow(large.path, MAX_FILE_BYTES, "Read it with binaryRecords.");
    return groupFiles(files, minPartitions);
  },
  read: (split, task) =>
    readGroup(split, task, false, (file) => parseFile(file, parseWhole(file, task), cancellationOf(task))),
};
