import { CodeCache } from "./code-cache";

/** Builds tuples or records of one shape. It is compiled, so the rows get the layout that a literal would. */
export interface RowMaker {
  /** The source of a row, given that of its parts. Instances of classes have none. */
  readonly literal?: (parts: string[]) => string;
  one(parts: readonly { at(index: number): unknown }[], index: number): unknown;
  many(parts: readonly ArrayLike<unknown>[]): unknown[];
}

const MAX_CACHED_SHAPES = 1000;
const plainMakers = new CodeCache<RowMaker>(MAX_CACHED_SHAPES);
const instanceMakers = new WeakMap<object, CodeCache<RowMaker>>();
let compiled = 0;

/** Tuples of the same width get separate makers by `partKinds`, so that those of numbers stay unboxed. */
export function tupleMaker(partKinds: readonly string[]): RowMaker {
  return plainMakers.get(partKinds.join(), () => compile(partKinds.length, (parts) => `[${parts.join(", ")}]`));
}

/** Builds arrays of one length from doubles that lie end to end. */
export type VectorMaker = (data: Float64Array, at: number, count: number) => number[][];

const vectorMakers: VectorMaker[] = [];

/** A literal is allocated and filled in one move, and has no holes for its readers to check. */
export function vectorMaker(width: number): VectorMaker {
  if (width in vectorMakers) return vectorMakers[width];
  const source = `const rows = new Array(count);
    for (let i = 0; i < count; i++, at += ${width}) rows[i] = [${Array.from({ length: width }, (_, i) => `data[at + ${i}]`).join()}];
    return rows;`;
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- a loop for each width is the point
  return (vectorMakers[width] = new Function("data", "at", "count", source) as VectorMaker);
}

/** With a `prototype`, `names` must not hold `__proto__`, nor a name that it has. */
export function recordMaker(names: readonly string[], prototype: object | undefined): RowMaker {
  // Quoted, a field name is only ever a string literal in the compiled text.
  const quoted = names.map((name) => JSON.stringify(name));
  if (prototype === undefined) {
    // Unless it is computed, that key would set the prototype.
    const keys = quoted.map((name) => (name === '"__proto__"' ? `[${name}]` : name));
    const literal = (parts: string[]): string => `{ ${parts.map((part, i) => `${keys[i]}: ${part}`).join(", ")} }`;
    return plainMakers.get(quoted.join(), () => compile(names.length, literal));
  }
  let makers = instanceMakers.get(prototype);
  if (makers === undefined) instanceMakers.set(prototype, (makers = new CodeCache(MAX_CACHED_SHAPES)));
  return makers.get(quoted.join(), () => {
    const prelude = `
      function Instance(${quoted.map((_, i) => `f${i}`).join(", ")}) {
        ${quoted.map((name, i) => `this[${name}] = f${i};`).join(" ")}
      }
      Instance.prototype = prototype;`;
    return compile(names.length, (parts) => `new Instance(${parts.join(", ")})`, prelude, prototype);
  });
}

function compile(width: number, build: (parts: string[]) => string, prelude = "", prototype?: object): RowMaker {
  const each = (part: (index: number) => string): string[] => Array.from({ length: width }, (_, i) => part(i));
  // The closing number keeps V8 from sharing type feedback between makers with the same text.
  const source = `"use strict"; ${prelude}
    return {
      one: (parts, index) => (${build(each((i) => `parts[${i}].at(index)`))}),
      many(parts) {
        const ${each((i) => `p${i} = parts[${i}]`).join(", ")};
        const rows = new Array(p0.length);
        for (let i = 0; i < rows.length; i++) rows[i] = ${build(each((i) => `p${i}[i]`))};
        return rows;
      },
    }; // ${compiled++}`;
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- a loop for each shape of row is the point
  const maker = (new Function("prototype", source) as (prototype?: object) => RowMaker)(prototype);
  return { ...maker, literal: prototype === undefined ? build : undefined };
}
