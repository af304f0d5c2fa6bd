// Turns the texts that a cutter finds into rows, and notes their lines.
import type { RowLines } from "@rddjs/codec/internal";
import { UNDECODABLE, type RejectRecord } from "../bad-records";
import { TextFault } from "../text-parser";
import { linesByIndex } from "../text/line-breaks";
import { parseExactly } from "./exact-json";
import { DocumentCutter, holdsSeveralValues, type TakeValue } from "./value-cutters";

/** `offset` is where `json` lies, and `remedy` ends a fault. */
export type ParseValue = (json: string, offset: number, remedy: string) => unknown;

const STRINGS = /"[^"\\\r\n]*(?:\\.[^"\\\r\n]*)*"/g;

function isValid(json: string): boolean {
  try {
    parseExactly(json, 0, "");
    return true;
  } catch {
    return false;
  }
}

/** Whether a document was cut where this value ends. After a lost quote or bracket, no later cut can be trusted. */
function isDelimited(json: string): boolean {
  return (json.startsWith("{") && json.endsWith("}") && !json.replace(STRINGS, "").includes('"')) || isValid(json);
}

export class JsonRows {
  rows: unknown[] = [];
  /** The line of each row, less `base`. */
  offsets: number[] = [];
  /** How many lines come before the chunk that is being cut. */
  base = 0;
  /** For when most lines that come here are bad, as a shortcut has taken the rest. */
  copiesLines = false;

  constructor(
    private readonly parse: ParseValue,
    private readonly reject: RejectRecord | undefined,
  ) {}

  restart(base: number): void {
    [this.rows, this.offsets, this.base] = [[], [], base];
  }

  add(row: unknown, line: number): void {
    this.rows.push(row);
    this.offsets.push(line - this.base);
  }

  readonly takeLine: TakeValue = (text, offset, remedy, line) => {
    // V8 keeps the text of a parse that failed until a full collection, with all that it was cut from.
    const json = this.copiesLines && text.isWellFormed() ? Buffer.from(text).toString() : text;
    const fault = this.tryAdd(json, offset, remedy, line);
    if (fault === undefined) return;
    if (!holdsSeveralValues(json)) return this.refuse(fault, json, line, true);
    const values: Parameters<TakeValue>[] = [];
    try {
      const cutter = new DocumentCutter(false, (text, at, advice) => values.push([text, at, advice, line]), offset);
      for (const chunk of [json, undefined]) cutter.push(chunk);
    } catch (error) {
      return this.refuse(error as TextFault, json, line, true);
    }
    if (this.reject && !values.every(([text]) => isDelimited(text.trim()))) return this.refuse(fault, json, line, true);
    for (const value of values) this.takeValue(...value);
  };

  readonly takeValue: TakeValue = (json, offset, remedy, line) => {
    const fault = this.tryAdd(json, offset, remedy, line);
    if (fault !== undefined) this.refuse(fault, json.trim(), line, isDelimited(json.trim()));
  };

  /** For a chunk of lines whose rows may lack fields. What comes before its first line break was parsed whole. */
  wholeRowsIn(chunk: string, beginsInCrLf: boolean): RowLines["wholeRow"] {
    const { base, parse } = this;
    let lines: ReturnType<typeof linesByIndex> | undefined;
    return (line) => {
      const index = line - 1 - base + Number(beginsInCrLf);
      const json = index === 0 ? "" : (lines ??= linesByIndex(chunk))(index, index + 1);
      try {
        return parse(json, 0, "");
      } catch {
        // A line of several values is parsed whole too.
        return undefined;
      }
    };
  }

  private tryAdd(json: string, offset: number, remedy: string, line: number): TextFault | undefined {
    if (this.reject !== undefined && !json.isWellFormed()) return new TextFault(offset, UNDECODABLE);
    try {
      this.add(this.parse(json, offset, remedy), line);
      return undefined;
    } catch (error) {
      if (error instanceof TextFault) return error;
      throw error;
    }
  }

  private refuse({ offset, message }: TextFault, record: string, line: number, isOfRecord: boolean): void {
    if (this.reject === undefined || !isOfRecord) throw new TextFault(offset, message, isOfRecord);
    this.reject(line + 1, record.toWellFormed(), message);
  }
}
