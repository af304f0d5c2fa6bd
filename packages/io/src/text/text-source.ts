import { cancellationOf } from "../files/reading";
import { withDetectedCompression } from "../compression/file-contents";
import type { FileInputFormat } from "../file-format";
import { inputSettings, type InputSettings } from "../files/input-options";
import { afterwards } from "../files/streams";
import { readSplitLines } from "./read-text";
import { TEXT_OPTIONS, TextFileOptions, textSettings, type TextSettings } from "./text-options";
import { planText } from "./text-splits";

export type { TextFileOptions };

export interface TextSourceSpec extends InputSettings, TextSettings {
  readonly format: "text";
}

export const textInput: FileInputFormat<unknown, TextSourceSpec> = {
  plan: planText,
  read: (split, task, spec) =>
    afterwards(withDetectedCompression(split, cancellationOf(task)), (detected) =>
      readSplitLines(spec, detected, task),
    ),
};

export function textSource(
  paths: string | readonly string[],
  options: number | TextFileOptions = {},
  operation = "textFile",
): TextSourceSpec {
  return {
    format: "text",
    ...inputSettings(operation, paths, options, TEXT_OPTIONS),
    ...textSettings(operation, options),
  };
}
