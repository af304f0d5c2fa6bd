import { undecodable } from "../bad-records";
import { codecNameOf } from "../compression/codecs";
import { refuseEmptyArchives } from "../compression/file-contents";
import type { InputError } from "../errors";
import type { FileInputFormat } from "../file-format";
import { inputSettings, type InputSettings } from "../files/input-options";
import type { ReadTask } from "../files/reading";
import type { Split } from "../files/splits";
import { feed, type Stream } from "../files/streams";
import { readSplitText } from "../text/read-text";
import { textSettings, type TextFileOptions, type TextSettings } from "../text/text-options";
import { groupFiles, readGroup, tooLargeForRow } from "./file-groups";

export interface WholeTextSpec extends InputSettings, TextSettings {
  readonly format: "wholeText";
}

/** For a compressed file, the limit is on the characters that it expands to. */
const MAX_TEXT_BYTES = 256 * 2 ** 20;

const tooLarge = (path: string): InputError => tooLargeForRow(path, MAX_TEXT_BYTES, "Read it with textFile.");

export function wholeTextSource(
  paths: string | readonly string[],
  options?: number | Omit<TextFileOptions, "delimiter">,
): WholeTextSpec {
  const operation = "wholeTextFiles";
  const settings = inputSettings(operation, paths, options, ["encoding", "invalidBytes"]);
  return { format: "wholeText", ...settings, ...textSettings(operation, options) };
}

function readWholeText(spec: WholeTextSpec, file: Split, task: ReadTask): Stream<unknown[]> {
  const pieces: string[] = [];
  let length = 0;
  return feed(readSplitText(spec, file, task), {
    push(piece) {
      length += piece.length;
      if (length > MAX_TEXT_BYTES) throw tooLarge(file.path);
      pieces.push(piece);
      return [];
    },
    end(): unknown[][] {
      const text = pieces.join("");
      return [[spec.rejects === undefined || text.isWellFormed() ? [file.path, text] : undecodable(text)]];
    },
  });
}

export const wholeTextInput: FileInputFormat<unknown, WholeTextSpec> = {
  async plan(files, minPartitions) {
    refuseEmptyArchives(files);
    const large = files.find(({ path, status }) => status.bytes > MAX_TEXT_BYTES && codecNameOf(path) === undefined);
    if (large !== undefined) throw tooLarge(large.path);
    return groupFiles(files, minPartitions);
  },
  read: (split, task, spec) => readGroup(split, task, true, (file) => readWholeText(spec, file, task)),
};
