import { containsType, type ScanRequest, type Schema } from "@rddjs/codec/internal";
import { BATCH_ROWS } from "../files/reading";
import type { Split } from "../files/splits";
import { FieldMisfit, type Convert } from "../table/conversion";
import { FROM_TEXT } from "../table/read-values";
import { readingOf, type TableReading } from "../table/scan-request";
import { tableSettings, type TableFileOptions, type TableSettings } from "../table/table-options";
import { rowCompleter, type TextTableFormat } from "../table/table-source";
import { locate, TextFault, MORE, parseText, type TextParser, type TextReading } from "../text-parser";
import { lineBreaksIn } from "../text/line-breaks";
import { textSettings, type TextSettings } from "../text/text-options";
import type { TextFileOptions } from "../text/text-source";
import { planText } from "../text/text-splits";
import { LONG_NUMERAL, parseExactly, quoteLongNumerals } from "./exact-json";
import { JsonRows, type ParseValue } from "./json-rows";
import { JsonProjection } from "./projected-json";
import { DocumentCutter, holdsSeveralValues, LineCutter, type Shortcut } from "./value-cutters";

/**
 * How JSON files are found and read.
 *
 * @example
 * ```ts
 * await sc.parallelize([{ day: "2024-01-31" }]).saveAsJsonFile("days");
 * await sc.jsonFile("days", { schema: { day: "date" } }).first(); // => { day: new Date("2024-01-31") }
 * ```
 */
export interface JsonFileOptions<S extends Schema = Schema>
  extends Omit<TextFileOptions, "delimiter">, TableFileOptions<S> {}

export interface JsonSourceSpec extends TableSettings, TextSettings {
  readonly format: "json";
}

const MAX_HEAD_LENGTH = 2 ** 20;
const JUDGED_LINES = 20;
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

/** Whether most of the lines are whole objects, whatever the first looks like. */
function holdsLines(text: string): boolean {
  const lines = text
    .split(/[\r\n]+/, JUDGED_LINES + 1)
    .slice(1)
    .filter((line) => line.trim() !== "");
  return 2 * lines.filter((line) => line.startsWith("{") && isJson(line)).length > lines.length;
}

/** With `mayBeDamaged`, the first line is not taken at its word. */
function* layoutOf(path: string, mayBeDamaged: boolean): TextReading<"lines" | "array" | "objects"> {
  let head = "";
  const isEnough = (): boolean => (mayBeDamaged ? lineBreaksIn(head) > JUDGED_LINES : /[\r\n][^\S\r\n]*\S/.test(head));
  while (head.length < MAX_HEAD_LENGTH && !isEnough()) {
    const more = yield MORE;
    if (more === undefined) break;
    head = (head + more).trimStart();
  }
  if (mayBeDamaged && holdsLines(head)) return "lines";
  const [, firstLine, rest] = /^([^\r\n]*)([^]*)$/.exec(head)!;
  const hasMoreLines = rest.trim() !== "";
  if (head.startsWith("{")) {
    // Firehose writes objects end to end, so that a file is one line of any length.
    const isSpread = hasMoreLines ? /[{[,:]$/.test(firstLine.trimEnd()) : holdsSeveralValues(firstLine);
    return isSpread ? "objects" : "lines";
  }
  if (!head.startsWith("[")) return "lines";
  if (NAMED_AS_LINES.test(path)) return /[{[,]$/.test(firstLine.trimEnd()) && hasMoreLines ? "array" : "lines";
  return hasMoreLines && isJson(firstLine) ? "lines" : "array";
}

function keepsDigits({ rowType }: JsonSourceSpec): boolean {
  return rowType !== undefined && containsType(rowType, ({ kind }) => kind === "decimal");
}

function valueParser(spec: JsonSourceSpec, complete: Convert | undefined): ParseValue {
  if (complete === undefined) return parseExactly;
  const quotesNumerals = keepsDigits(spec);
  return (json, offset, remedy) => {
    const value = parseExactly(json, offset, remedy);
    const quoted = quotesNumerals ? quoteLongNumerals(json) : json;
    try {
      return complete(quoted === json ? value : parseExactly(quoted, offset, remedy));
    } catch (error) {
      if (error instanceof FieldMisfit) throw new TextFault(offset + json.search(/\S/), `${error.problem}.`);
      throw error;
    }
  };
}

/** A field of a schema is checked even if nothing reads it. */
function shortcutOf(
  spec: JsonSourceSpec,
  complete: Convert | undefined,
  rows: JsonRows,
  request?: ScanRequest,
): Shortcut | undefined {
  const fields = request && (spec.rowType?.fields ?? request.fields);
  const projection = fields && JsonProjection.of(fields);
  if (projection === undefined) return undefined;
  const quotesNumerals = keepsDigits(spec);
  const parse = (start: number, end: number): unknown => {
    const row = projection.parse(start, end);
    try {
      return row && complete ? complete(row) : row;
    } catch (error) {
      if (error instanceof FieldMisfit) return undefined;
      throw error;
    }
  };
  return (text) => {
    if ((quotesNumerals && LONG_NUMERAL.test(text)) || !projection.load(text)) return undefined;
    const isDamaged = spec.rejects !== undefined && !text.isWellFormed();
    return (start, end, line) => {
      const row = isDamaged && !text.slice(start, end).isWellFormed() ? undefined : parse(start, end);
      if (row !== undefined) rows.add(row, line);
      return row !== undefined;
    };
  };
}

/** Only lines can be told apart from the middle of a file. Otherwise the first split reads it all. */
function* parseJson(
  spec: JsonSourceSpec,
  split: Split,
  { request, tracker, reject }: TableReading,
): TextParser<unknown> {
  const { start } = split;
  const layout = yield* layoutOf(split.path, reject !== undefined);
  if (layout !== "lines" && start > 0) return;
  const complete = rowCompleter(spec, split, FROM_TEXT);
  const found = new JsonRows(valueParser(spec, complete), reject);
  const shortcut = layout === "lines" ? shortcutOf(spec, complete, found, request) : undefined;
  found.copiesLines = shortcut !== undefined && reject !== undefined;
  const cutter =
    layout === "lines"
      ? new LineCutter(found.takeLine, shortcut)
      : new DocumentCutter(layout === "array", found.takeValue);
  yield { start, end: layout === "lines" ? start + split.bytes : split.fileBytes, isOwn: true };
  try {
    for (
      let chunk: string | undefined = "", endsInCr = false;
      chunk !== undefined;
      endsInCr = chunk?.endsWith("\r") === true
    ) {
      found.restart(cutter.lines);
      cutter.push((chunk = yield MORE));
      const [{ rows, base }, offsets] = [found, new Int32Array(found.offsets)];
      const wholeRow = found.wholeRowsIn((shortcut && chunk) || "", endsInCr && chunk?.[0] === "\n");
      for (let i = 0; i < rows.length; i += BATCH_ROWS) {
        tracker?.place({ first: base + 1, offsets: offsets.subarray(i), wholeRow });
        yield rows.slice(i, i + BATCH_ROWS);
      }
    }
    if (tracker !== undefined) tracker.lines = cutter.lines;
  } catch (error) {
    yield* locate(error, split);
  }
}

export const jsonInput: TextTableFormat<JsonSourceSpec> = {
  isText: true,
  appliesSchema: true,
  storedType: () => undefined,
  plan: planText,
  read: (split, task, spec) => parseText(spec, split, task, parseJson(spec, split, readingOf(spec, task))),
};

export function jsonSource(
  paths: string | readonly string[],
  options: number | JsonFileOptions = {},
  operation = "jsonFile",
): JsonSourceSpec {
  const settings = tableSettings(operation, paths, options, ["encoding", "invalidBytes"]);
  return { format: "json", ...settings, ...textSettings(operation, typeof options === "number" ? {} : options) };
}
