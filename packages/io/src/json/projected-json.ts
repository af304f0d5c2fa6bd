// Reads some fields of a line of JSON and only checks the rest, which takes a fraction of the time of `JSON.parse`. It
// gives up on anything that is invalid or unusual, so that the full parser judges that.
import type { FieldRequest } from "@rddjs/codec/internal";
import { kernels, type Kernels } from "../kernels";
import { recordBuilder, setField, type Fields, type RecordBuilder } from "../record-builder";
import { parseExactly } from "./exact-json";

type Wanted = readonly Pick<FieldRequest, "name" | "fields">[];

const [QUOTE, NINE, OPEN_BRACE] = [34, 57, 123];
const ENTRY_WORDS = 5;
/** Each key of a line is compared with every name. */
const MAX_NAMES = 64;

/** The wanted fields of one object. Their slots are numbered from `first`. */
interface Shape {
  readonly first: number;
  readonly names: readonly string[];
  readonly inner: (Shape | undefined)[];
  readonly values: unknown[];
  readonly build: RecordBuilder;
}

/** Outermost first, so that the entries of each are side by side. */
function shapesOf(fields: Wanted): Shape[] {
  const shapes: Shape[] = [];
  const pending: [Wanted, Shape?, number?][] = [[fields]];
  let slots = 0;
  for (const [wanted, outer, place] of pending) {
    const names = wanted.map(({ name }) => name);
    const blank = (): undefined[] => names.map(() => undefined);
    const shape: Shape = { first: slots, names, inner: blank(), values: blank(), build: recordBuilder(names) };
    slots += names.length;
    shapes.push(shape);
    if (outer) outer.inner[place!] = shape;
    for (const [i, field] of wanted.entries()) if (field.fields) pending.push([field.fields, shape, i]);
  }
  return shapes;
}

/** In the layout that kernels/json.ts describes. */
function patternOf(shapes: readonly Shape[]): Uint8Array {
  const entries = shapes.flatMap(({ names, inner }) => names.map((name, i) => ({ name, inner: inner[i] })));
  let offset = 4 * ENTRY_WORDS * entries.length;
  const words = entries.flatMap(({ name, inner }, slot) => [
    slot,
    (offset += name.length) - name.length,
    name.length,
    4 * ENTRY_WORDS * (inner?.first ?? 0),
    inner?.names.length ?? -1,
  ]);
  return Buffer.concat([
    new Uint8Array(Int32Array.from(words).buffer),
    ...entries.map(({ name }) => Buffer.from(name, "latin1")),
  ]);
}

export class JsonProjection {
  private readonly pattern: Uint8Array;
  private readonly slots: number;
  private text = "";

  private constructor(
    private readonly kernels: Kernels,
    private readonly shapes: readonly Shape[],
  ) {
    this.pattern = patternOf(shapes);
    this.slots = shapes.reduce((count, { names }) => count + names.length, 0);
  }

  /** Undefined for many names, or for one with a character that the kernel cannot tell from others. */
  static of(fields: Wanted): JsonProjection | undefined {
    const shapes = shapesOf(fields);
    const isSuited = shapes.every(({ names }) => names.length <= MAX_NAMES && !/[\u00ff-\uffff]/.test(names.join()));
    const found = isSuited ? kernels() : undefined;
    return found && new JsonProjection(found, shapes);
  }

  /** Whether `parse` can now take the lines of this text. */
  load(text: string): boolean {
    return this.kernels.loadPattern(this.pattern) && this.kernels.loadText((this.text = text));
  }

  /** Undefined if the full parser must read it. */
  parse(start: number, end: number): Fields | undefined {
    const root = this.shapes[0];
    return this.kernels.run.scanJsonLine(start, end, root.names.length, this.slots) ? this.objectOf(root) : undefined;
  }

  private objectOf({ first, names, inner, values, build }: Shape): Fields {
    const { words, codes } = this.kernels;
    let isComplete = true;
    for (let i = 0; i < names.length; i++) {
      const start = words[2 * (first + i)];
      if (start === 0) values[i] = undefined;
      else if (inner[i] !== undefined && codes[start] === OPEN_BRACE) values[i] = this.objectOf(inner[i]!);
      else values[i] = this.valueIn(codes[start], start, words[2 * (first + i) + 1]);
      isComplete &&= start !== 0;
    }
    if (isComplete) return build(values);
    const object: Fields = {};
    for (let i = 0; i < names.length; i++) if (values[i] !== undefined) setField(object, names[i], values[i]);
    return object;
  }

  private valueIn(first: number, start: number, end: number): unknown {
    if (first === QUOTE && end > 0) return this.text.slice(start + 1, end - 1);
    const json = this.text.slice(start, Math.abs(end));
    const number = first !== QUOTE && first <= NINE ? Number(json) : NaN;
    return Math.abs(number) <= Number.MAX_SAFE_INTEGER ? number : parseExactly(json, 0, "");
  }
}
