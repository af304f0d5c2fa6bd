import { inputSettings, type InputSettings } from "../files/input-options";
import { defineSource } from "../source";
import { readSplitLines } from "./read-text";
import { TEXT_OPTIONS, textSettings, type TextFileOptions, type TextSettings } from "./text-options";
import { planText } from "./text-splits";

export type { TextFileOptions };

export interface TextSourceSpec extends InputSettings, TextSettings {
  readonly format: "text";
}

defineSource<TextSourceSpec>("text", {
  plan: (_, files, minPartitions) => planText(files, minPartitions),
  read: readSplitLines,
});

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
