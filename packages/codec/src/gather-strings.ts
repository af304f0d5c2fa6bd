import { ByteWriter } from "./bytes";
import { ROW_BITS, ROW_MASK, type Gather } from "./address";
import type { Column } from "./columns";
import { StringColumn } from "./string-column";

/** Two bounds for each string, and last a word that keeps the loads which fill the cache from being optimised away. */
const bounds = new Uint32Array(2 * 2 ** ROW_BITS + 1);
/** Strings that are longer than this on average are left where they are, since a copy would cost memory. */
const MAX_COPIED_BYTES = 1024;
const CACHE_LINE = 64;
let scratch: ByteWriter | undefined;

/** Undefined unless nearly all are still bytes, of one encoding. */
function viewsOf(columns: readonly StringColumn[]): DataView[] | undefined {
  const isMostlyBytes = 4 * columns.filter(({ isDecoded }) => isDecoded).length < columns.length;
  if (!isMostlyBytes || columns.some((column) => column.isWide !== columns[0].isWide)) return undefined;
  return columns.map(({ bytes }) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length));
}

/** Gathers strings without decoding them, unless they are very long. A result lasts until any strings are next gathered. */
export function byteGathererOf(
  columns: readonly Column[],
): ((addresses: Uint32Array) => StringColumn | undefined) | undefined {
  if (!columns.every((column) => column instanceof StringColumn)) return undefined;
  const [ends, views] = [columns.map((column) => column.ends), viewsOf(columns)];
  if (views === undefined) return undefined;
  const { isWide } = columns[0];
  const unit = isWide ? 2 : 1;
  return (addresses) => {
    const total = unit * findBounds(ends, addresses);
    if (total > MAX_COPIED_BYTES * addresses.length) return undefined;
    return new StringColumn(endsOf(addresses.length), copyBytes(views, addresses, unit, total), isWide);
  };
}

export function stringGathererOf(columns: readonly StringColumn[]): Gather {
  const [ends, { isWide, encoding }, views] = [columns.map((column) => column.ends), columns[0], viewsOf(columns)];
  if (views === undefined) {
    return (addresses) => {
      findBounds(ends, addresses);
      return substrings(columns, addresses);
    };
  }
  const unit = isWide ? 2 : 1;
  return (addresses) => {
    const total = unit * findBounds(ends, addresses);
    if (total <= MAX_COPIED_BYTES * addresses.length) {
      return cut(copyBytes(views, addresses, unit, total).toString(encoding), addresses.length);
    }
    return Array.from(addresses, (address, i) => {
      const { buffer, byteOffset } = views[address >>> ROW_BITS];
      return Buffer.from(buffer, byteOffset).toString(encoding, unit * bounds[2 * i], unit * bounds[2 * i + 1]);
    });
  };
}

/** Gives their total length. */
function findBounds(endsByColumn: readonly Uint32Array[], addresses: Uint32Array): number {
  let total = 0;
  for (let i = 0; i < addresses.length; i++) {
    const ends = endsByColumn[addresses[i] >>> ROW_BITS];
    const row = addresses[i] & ROW_MASK;
    total += (bounds[2 * i + 1] = ends[row]) - (bounds[2 * i] = row === 0 ? 0 : ends[row - 1]);
  }
  return total;
}

function substrings(columns: readonly StringColumn[], addresses: Uint32Array): string[] {
  let touched = 0;
  for (let i = 0; i < addresses.length; i++) {
    if (bounds[2 * i + 1] > bounds[2 * i]) touched |= columns[addresses[i] >>> ROW_BITS].text.charCodeAt(bounds[2 * i]);
  }
  bounds[bounds.length - 1] = touched;
  const values = new Array<string>(addresses.length);
  for (let i = 0; i < values.length; i++) {
    values[i] = columns[addresses[i] >>> ROW_BITS].text.substring(bounds[2 * i], bounds[2 * i + 1]);
  }
  return values;
}

/** The result lasts until the next call. */
function copyBytes(views: readonly DataView[], addresses: Uint32Array, unit: number, total: number): Buffer {
  let touched = 0;
  for (let i = 0; i < addresses.length; i++) {
    const from = views[addresses[i] >>> ROW_BITS];
    const start = unit * bounds[2 * i];
    const last = unit * bounds[2 * i + 1] - 1;
    for (let at = start; at < last; at += CACHE_LINE) touched |= from.getUint8(at);
    if (last >= start) touched |= from.getUint8(last);
  }
  bounds[bounds.length - 1] = touched;
  scratch ??= new ByteWriter();
  scratch.length = 0;
  scratch.claim(total);
  const into = scratch.view;
  for (let i = 0, to = 0; i < addresses.length; i++) {
    const from = views[addresses[i] >>> ROW_BITS];
    const end = unit * bounds[2 * i + 1];
    let at = unit * bounds[2 * i];
    for (; at + 16 <= end; at += 16, to += 16) {
      // Loads come before stores, which in a virtual machine they often may not pass.
      const a = from.getInt32(at, true);
      const b = from.getInt32(at + 4, true);
      const c = from.getInt32(at + 8, true);
      const d = from.getInt32(at + 12, true);
      into.setInt32(to, a, true);
      into.setInt32(to + 4, b, true);
      into.setInt32(to + 8, c, true);
      into.setInt32(to + 12, d, true);
    }
    for (; at + 4 <= end; at += 4, to += 4) into.setInt32(to, from.getInt32(at, true), true);
    for (; at < end; at++, to++) into.setUint8(to, from.getUint8(at));
  }
  return scratch.written();
}

function endsOf(count: number): Uint32Array {
  const ends = new Uint32Array(count);
  for (let i = 0, end = 0; i < count; i++) ends[i] = end += bounds[2 * i + 1] - bounds[2 * i];
  return ends;
}

function cut(text: string, count: number): string[] {
  const values = new Array<string>(count);
  for (let i = 0, at = 0; i < count; i++) values[i] = text.substring(at, (at += bounds[2 * i + 1] - bounds[2 * i]));
  return values;
}
