// All code generation for stages. The generated text is fixed by the operators' shapes, and holds no user data.
import { codeIdOf } from "@rddjs/closure/internal";
import { rowReaderOf, typedIfNumbers, type RowReader, type Values } from "@rddjs/codec/internal";
import { Batch, BatchSizer, batchesOf, notAPair, type BatchLimits } from "@rddjs/storage/internal";
import { asyncCallback, isThenable, notIterable } from "./partition-rows";

export type RowFunction = (row: unknown) => unknown;

/** An operator that looks at one row at a time. A run of them becomes one loop. */
export interface RowOperator {
  readonly shape: keyof typeof SHAPES;
  readonly fn?: RowFunction;
}

/** A longer loop would be more than V8 inlines into. */
export const MAX_FUSED_OPERATORS = 24;
const MAX_CACHED = 500;

const checkPair = (x: string): string => `if (!isArray(${x}) || ${x}.length !== 2) throw notAPair(${x});`;

/** Each item of `items` becomes `y`. Anything but an array is read a batch at a time, so it may be endless. */
const forEachItem = (items: string, y: string, make: (item: string) => string, rest: string): string => `
  let items = ${items}, more;
  const here = at;
  if (!isArray(items)) { more = chunksOf(items, limits); items = []; }
  do {
    for (let j = 0; j < items.length; j++) { const ${y} = ${make("items[j]")}; { ${rest} } }
    at = here;
  } while (more !== undefined && (items = more.next().value) !== undefined);`;

/** The code that takes row `x` through function `f` to row `y`, and then runs `rest`. */
const SHAPES = {
  map: (x, f, y, rest) => `const ${y} = ${f}(${x}); ${rest}`,
  keyBy: (x, f, y, rest) => `const ${y} = [${f}(${x}), ${x}]; ${rest}`,
  filter: (x, f, y, rest) => `const keep = ${f}(${x}), ${y} = ${x};
    if (keep) { if (keep !== true) refusePromise(keep); { ${rest} } }`,
  flatMap: (x, f, y, rest) => forEachItem(`${f}(${x})`, y, (item) => item, rest),
  keys: (x, _, y, rest) => `${checkPair(x)} const ${y} = ${x}[0]; ${rest}`,
  values: (x, _, y, rest) => `${checkPair(x)} const ${y} = ${x}[1]; ${rest}`,
  mapValues: (x, f, y, rest) => `${checkPair(x)} const ${y} = [${x}[0], ${f}(${x}[1])]; ${rest}`,
  flatMapValues: (x, f, y, rest) =>
    `${checkPair(x)} const key${y} = ${x}[0]; ${forEachItem(`${f}(${x}[1])`, y, (item) => `[key${y}, ${item}]`, rest)}`,
} satisfies Record<string, (x: string, f: string, y: string, rest: string) => string>;

/**
 * The loop is a generator, so it can pause when its output is full, even inside a flatMap. It is one function for all
 * tasks, since V8 discards the machine code of a closure whose instances have been collected.
 */
function loopSource(shapes: readonly RowOperator["shape"][], asPairs: boolean): string {
  const last = `x${shapes.length}`;
  const [columns, newColumns, lastRow] = asPairs
    ? [
        "first, second",
        "first = new Array(sizer.capacity); second = new Array(sizer.capacity);",
        "first[n - 1], second[n - 1]",
      ]
    : ["first", "first = new Array(sizer.capacity);", "first[n - 1]"];
  const store = asPairs ? `${checkPair(last)} first[n] = ${last}[0]; second[n] = ${last}[1];` : `first[n] = ${last};`;
  const sink = `at = -1; ${store}
    if (++n === checkAt) {
      if (sizer.isFull(n, ${lastRow})) { yield finish(n, ${columns}); n = 0; ${newColumns} }
      checkAt = sizer.checkAt;
    }`;
  const body = shapes.reduceRight(
    (rest, shape, i) => `at = ${i}; ${SHAPES[shape](`x${i}`, `f${i}`, `x${i + 1}`, `{ ${rest} }`)}`,
    sink,
  );
  // Each column has its own copy of the conversion, which then sees one kind of array.
  const finish = asPairs
    ? `const typedKeys = ${String(typedIfNumbers)}, typedValues = ${String(typedIfNumbers)};
      const finish = (n, keys, values) => { keys.length = values.length = n; return batchOf(typedKeys(keys), typedValues(values)); };`
    : "const finish = (n, rows) => { rows.length = n; return batchOf(rows); };";
  return `(function (batchOf, chunksOf, refusePromise, notAPair) {
    const isArray = Array.isArray;
    ${finish}
    return function* fusedLoop({ fns, limits, sizer, blame }, length, read, rows, values) {
      const ${shapes.map((_, i) => `f${i} = fns[${i}]`).join(", ")};
      let at = -1, n = 0, checkAt = sizer.checkAt, first, second; ${newColumns}
      try {
        for (let i = 0; i < length; i++) {
          const x0 = read !== undefined ? read(i) : values === undefined ? rows[i] : [rows[i], values[i]];
          ${body}
        }
      } catch (error) { blame(error, at); throw error; }
      sizer.restart();
      yield n === 0 ? undefined : finish(n, ${columns});
    };
  })`;
}

type Loop = (task: object, length: number, read?: RowReader, ...columns: Values[]) => Iterable<Batch | undefined>;

const batchOf = (...columns: Values[]): Batch => Batch.of(...columns);

const cache = new Map<string, unknown>();
let compiled = 0;

/** Compiles the code of a task. It is kept for the functions it was made for, so later tasks and rounds find it warm. */
export class Compiler {
  /** `blame` gets the index of the operator that threw, or -1 if a row was not the pair that its reader wants. */
  fuse(
    operators: readonly RowOperator[],
    asPairs: boolean,
    limits: BatchLimits,
    blame: (error: unknown, operator: number) => void,
  ): (batch: Batch) => Iterable<Batch | undefined> {
    const shapes = operators.map(({ shape }) => shape);
    const fns = operators.map(({ fn }) => fn);
    const loop = cached(`${shapes.join()} ${asPairs}`, fns, () =>
      compile<(...helpers: unknown[]) => Loop>(loopSource(shapes, asPairs))(batchOf, chunksOf, refusePromise, notAPair),
    );
    const task = { fns, limits, sizer: new BatchSizer(limits), blame };
    return (batch) => {
      const read = rowReaderOf(batch.columns);
      return read === undefined ? loop(task, batch.length, read, ...batch.values()) : loop(task, batch.length, read);
    };
  }

  /** A copy of a self-contained function with call sites of its own, so that V8 inlines `callee` into it. */
  specialize<F extends (...args: never[]) => unknown>(template: F, callee: unknown): F {
    return cached(template.name, [callee], () => compile<F>(`(${template.toString()})`));
  }
}

function cached<T>(name: string, callees: readonly unknown[], make: () => T): T {
  // Functions of the same text from different places are different to V8, and would spoil each other's call sites.
  const key = `${name} ${callees.map((callee) => codeIdOf(callee) ?? String(callee)).join("\0")}`;
  if (cache.has(key)) return cache.get(key) as T;
  if (cache.size >= MAX_CACHED) cache.clear();
  const code = make();
  cache.set(key, code);
  return code;
}

function compile<T>(source: string): T {
  // V8 shares type feedback between identical texts, which the closing number prevents.
  const body = `"use strict"; return ${source};\n//# sourceURL=rddjs:stage-${compiled++}`;
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- generated on purpose, and holds no user data
  return (new Function(body) as () => T)();
}

function* chunksOf(items: unknown, limits: BatchLimits): Generator<unknown[], undefined, void> {
  if ((items as Partial<Iterable<unknown>> | null | undefined)?.[Symbol.iterator] === undefined)
    throw notIterable(items);
  for (const batch of batchesOf(items as Iterable<unknown>, limits)) yield batch.rows();
}

function refusePromise(verdict: unknown): void {
  if (isThenable(verdict)) throw asyncCallback(verdict);
}
