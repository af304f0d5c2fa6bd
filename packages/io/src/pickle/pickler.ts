import { kindOf, preview } from "@rddjs/codec/internal";
import { DataOutput, Unfit } from "../sequence/writables/data-output";
import { MAX_DEPTH } from "../sequence/writables/values";
import { Op } from "./opcodes";
import { bytesWithSurrogates, integerBytes, MAX_INTEGER_BYTES } from "./scalars";

/** The oldest with instructions for sets. Python has read it since 3.4. */
const PROTOCOL = 4;
const MEMO_SIZE = 256;
const SHORT_TUPLES = [Op.EMPTY_TUPLE, Op.TUPLE1, Op.TUPLE2, Op.TUPLE3];
/** datetime.timezone(datetime.timedelta(0, 0, 0)) */
const UTC = Buffer.from("cdatetime\ntimezone\ncdatetime\ntimedelta\nK\0K\0K\0\x87R\x85R", "latin1");
const DATETIME = Buffer.from("cdatetime\ndatetime\n");

/** Python hashes tuples and frozensets, but not lists, sets or dicts. */
const enum Place {
  Value,
  /** The key of a pair, which PySpark may or may not hash. */
  PairKey,
  /** A member of a set or a key of a dict, which Python hashes as it loads. */
  Member,
}

function notPlain(value: unknown): Unfit {
  const remedy = "Map it to primitives, arrays, plain objects, Maps, Sets, Dates and typed arrays.";
  return new Unfit(`Python has no plain value for ${preview(value)}`, remedy);
}

/** A text that two members share when Python takes them as equal, as it does 1, 1n and true. */
function identityInPython(member: unknown): string {
  if (typeof member === "string") return JSON.stringify(member);
  if (member === null || member === undefined) return "None";
  if (typeof member !== "object") {
    return String(typeof member === "number" && !Number.isInteger(member) ? member : BigInt(member as number));
  }
  const { builtin, builtinName } = kindOf(member);
  if (builtin === "date") return `date ${Number(member)}`;
  const parts = Array.from(member as Iterable<unknown>, identityInPython);
  if (builtin === "set") return `{${parts.sort().join()}}`;
  return builtinName === "Uint8Array" || builtinName === "Buffer" ? `b(${parts.join()})` : `(${parts.join()})`;
}

function checkDistinct(members: unknown[]): void {
  const [first] = members;
  if (typeof first !== "object" && members.every((member) => typeof member === typeof first)) return;
  const seen = new Set<string>();
  for (const member of members) {
    const identity = identityInPython(member);
    if (seen.has(identity)) {
      throw new Unfit(`a Set or Map has two keys that Python takes as one, ${preview(member)}`, "Keep one of them.");
    }
    seen.add(identity);
  }
}

/** Writes pickles that each hold a list of rows. */
export class Pickler extends DataOutput {
  /** The names of fields, and what every date needs, are written once in a pickle. */
  private readonly memo = new Map<string | Buffer, number>();
  private rowStart = 0;

  beginList(): void {
    this.memo.clear();
    this.bytes(Uint8Array.of(Op.PROTO, PROTOCOL, Op.EMPTY_LIST, Op.MARK));
  }

  endList(): void {
    this.bytes(Uint8Array.of(Op.APPENDS, Op.STOP));
  }

  /** A row that is an array is a tuple, as PySpark's pairs are. */
  row(row: unknown): void {
    this.rowStart = this.length;
    if (!Array.isArray(row)) this.value(row, Place.Value, 1);
    else if (row.length !== 2) this.tuple(row, Place.Value, 2);
    else {
      this.value(row[0], Place.PairKey, 2);
      this.value(row[1], Place.Value, 2);
      this.byte(Op.TUPLE2);
    }
    this.checkRoom(this.rowStart);
  }

  private value(value: unknown, place: Place, depth: number): void {
    if (typeof value === "string") this.string(value);
    else if (typeof value === "number") this.number(value);
    else if (value === null || value === undefined) this.byte(Op.NONE);
    else if (typeof value === "object") this.object(value, place, depth + 1);
    else if (typeof value === "boolean") this.byte(value ? Op.NEWTRUE : Op.NEWFALSE);
    else if (typeof value === "bigint") this.bigint(value);
    else throw notPlain(value);
  }

  private int32(op: Op, value: number): void {
    const at = this.claim(5);
    this.buffer[at] = op;
    this.view.setInt32(at + 1, value, true);
  }

  private counted(short: Op, long: Op, count: number): void {
    if (count > 255) return this.int32(long, count);
    this.byte(short);
    this.byte(count);
  }

  private number(value: number): void {
    if (!Number.isSafeInteger(value) || Object.is(value, -0)) {
      this.byte(Op.BINFLOAT);
      this.writeDouble(value);
    } else if (value !== (value | 0)) {
      this.counted(Op.LONG1, Op.LONG4, 8);
      const at = this.claim(8);
      this.view.setUint32(at, value >>> 0, true);
      this.view.setInt32(at + 4, Math.floor(value / 2 ** 32), true);
    } else if (value < 0) this.int32(Op.BININT, value);
    else this.counted(Op.BININT1, Op.BININT, value);
  }

  private bigint(value: bigint): void {
    const bytes = integerBytes(value);
    if (bytes.length > MAX_INTEGER_BYTES) {
      throw new Unfit(`an integer takes more than ${MAX_INTEGER_BYTES} bytes`, "Save it as bytes.");
    }
    this.counted(Op.LONG1, Op.LONG4, bytes.length);
    this.bytes(bytes);
  }

  private string(text: string): void {
    this.byte(Op.SHORT_BINUNICODE);
    if (this.wroteShortAscii(text)) return;
    this.length--;
    this.checkRoom(this.rowStart);
    const odd = text.isWellFormed() ? undefined : bytesWithSurrogates(text);
    const count = odd?.length ?? Buffer.byteLength(text);
    this.counted(Op.SHORT_BINUNICODE, Op.BINUNICODE, count);
    if (odd !== undefined) return this.bytes(odd);
    const at = this.claim(count);
    this.buffer.write(text, at);
  }

  /** A name, or ready instructions. */
  private shared(part: string | Buffer): void {
    const index = this.memo.get(part);
    if (index !== undefined) return this.counted(Op.BINGET, Op.LONG_BINGET, index);
    if (typeof part === "string") this.string(part);
    else this.bytes(part);
    if (this.memo.size === MEMO_SIZE || part.length > 100) return;
    this.memo.set(part, this.memo.size);
    this.byte(Op.MEMOIZE);
  }

  private object(value: object, place: Place, depth: number): void {
    if (depth > MAX_DEPTH) {
      throw new Unfit(`it contains itself, or is nested more than ${MAX_DEPTH} deep`, "Make it flatter.");
    }
    this.checkRoom(this.rowStart);
    const { builtin, builtinName, isInstance } = kindOf(value);
    if (builtin === "record" ? !isInstance : builtin === "map")
      return this.dict(value, builtin === "map", place, depth);
    if (builtin === "date") return this.date(value as Date);
    if (builtin === "set") return this.set([...(value as Set<unknown>)], place, depth);
    if (builtinName === "Uint8Array" || builtinName === "Buffer") {
      this.counted(Op.SHORT_BINBYTES, Op.BINBYTES, (value as Uint8Array).length);
      return this.bytes(value as Uint8Array);
    }
    if (builtin !== "array" && (builtin !== "view" || builtinName === "DataView")) throw notPlain(value);
    if (place !== Place.Value) return this.tuple(value as unknown[], place, depth);
    this.byte(Op.EMPTY_LIST);
    this.marked(value as unknown[], place, depth, Op.APPENDS);
  }

  private marked(items: unknown[], place: Place, depth: number, end: Op): void {
    this.byte(Op.MARK);
    for (let i = 0; i < items.length; i++) this.value(items[i], place, depth);
    this.byte(end);
  }

  private tuple(items: unknown[], place: Place, depth: number): void {
    if (items.length >= SHORT_TUPLES.length) return this.marked(items, place, depth, Op.TUPLE);
    for (let i = 0; i < items.length; i++) this.value(items[i], place, depth);
    this.byte(SHORT_TUPLES[items.length]);
  }

  private set(members: unknown[], place: Place, depth: number): void {
    if (place === Place.Value) this.byte(Op.EMPTY_SET);
    this.marked(members, Place.Member, depth, place === Place.Value ? Op.ADDITEMS : Op.FROZENSET);
    checkDistinct(members);
  }

  private dict(value: object, isMap: boolean, place: Place, depth: number): void {
    if (place === Place.Member) {
      const problem = `Python cannot have the dict ${preview(value)} in a set or as a key of a dict`;
      throw new Unfit(problem, "Use an array in its place.");
    }
    this.byte(Op.EMPTY_DICT);
    this.byte(Op.MARK);
    if (isMap) {
      const map = value as Map<unknown, unknown>;
      for (const [key, item] of map) {
        this.value(key, Place.Member, depth);
        this.value(item, Place.Value, depth);
      }
      checkDistinct([...map.keys()]);
    } else {
      for (const name of Object.keys(value)) {
        this.shared(name);
        this.value((value as Record<string, unknown>)[name], Place.Value, depth);
      }
    }
    this.byte(Op.SETITEMS);
  }

  private date(date: Date): void {
    const year = date.getUTCFullYear();
    if (!(year >= 1 && year <= 9999)) {
      throw new Unfit(`Python's dates are of the years 1 to 9999, unlike ${preview(date)}`, "Save its getTime().");
    }
    this.shared(DATETIME);
    this.counted(Op.SHORT_BINBYTES, Op.BINBYTES, 10);
    this.writeShort(year);
    const clock = [date.getUTCMonth() + 1, date.getUTCDate(), date.getUTCHours(), date.getUTCMinutes()];
    for (const field of clock) this.byte(field);
    this.writeInt(date.getUTCSeconds() * 2 ** 24 + date.getUTCMilliseconds() * 1000);
    this.shared(UTC);
    this.byte(Op.TUPLE2);
    this.byte(Op.REDUCE);
  }
}
