import type { FileInputFormat } from "../file-format";
import { inputSettings, type InputSettings } from "../files/input-options";
import { BATCH_ROWS } from "../files/reading";
import type { Split } from "../files/splits";
import { locate, MORE, parseText, type TextParser, type TextReading } from "../text-parser";
import { textSettings, type TextSettings } from "../text/text-options";
import type { TextFileOptions } from "../text/text-source";
import { planText } from "../text/text-splits";
import { DocumentCutter, LineCutter } from "./value-cutters";

export interface JsonSourceSpec extends InputSettings, TextSettings {
  readonly format: "json";
}

const MAX_HEAD_LENGTH = 2 ** 20;
/** One line that is an array could be one row or many. In a job's output, and in these files, it is one. */
const NAMED_AS_LINES = /(?:[\\/]part-(?:[mr]-)?\d{5}[^\\/]*|\.(?:jsonl|ndjson)(?:\.\w+)?)$/i;

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

function* layoutOf(path: string): TextReading<"lines" | "array" | "objects"> {
  let head = "";
  while (head.length < MAX_HEAD_LENGTH && !/[\r\n][^\S\r\n]*\S/.test(head)) {
    const more = yield MORE;
    if (more === undefined) break;
    head = (head + more).trimStart();
  }
  const [, firstLine, rest] = /^([^\r\n]*)([^]*)$/.exec(head)!;
  const hasMoreLines = rest.trim() !== "";
  if (head.startsWith("{")) return hasMoreLines && /[{[,:]$/.test(firstLine.trimEnd()) ? "objects" : "lines";
  if (!head.startsWith("[")) return "lines";
  if (NAMED_AS_LINES.test(path)) return /[{[,]$/.test(firstLine.trimEnd()) && hasMoreLines ? "array" : "lines";
  return hasMoreLines && isJson(firstLine) ? "lines" : "array";
}

/** Only lines can be told apart from the middle of a file. Otherwise the first split reads it all. */
function* parseJson(split: Split): TextParser<unknown> {
  const { start } = split;
  const layout = yield* layoutOf(split.path);
  if (layout !== "lines" && start > 0) return;
  const cutter = layout === "lines" ? new LineCutter() : new DocumentCutter(layout === "array");
  yield { start, end: layout === "lines" ? start + split.bytes : split.fileBytes, isOwn: true };
  try {
    for (let chunk: string | undefined = ""; chunk !== undefined;) {
      const rows = cutter.push((chunk = yield MORE));
      for (let i = 0; i < rows.length; i += BATCH_ROWS) yield rows.slice(i, i + BATCH_ROWS);
    }
  } catch (error) {
    yield* locate(error, split, start);
  }
}

export const jsonInput: FileInputFormat<unknown, JsonSourceSpec> = {
  plan: planText,
  read: (split, task, spec) => parseText(spec, split, task, parseJson(split)),
};

export function jsonSource(
  paths: string | readonly string[],
  options: number | Omit<TextFileOptions, "delimiter"> = {},
  operation = "jsonFile",
): JsonSourceSpec {
  const settings = inputSettings(operation, paths, options, ["encoding", "invalidBytes"]);
  return { format: "json", ...settings, ...textSettings(operation, typeof options === "number" ? {} : options) };
}
