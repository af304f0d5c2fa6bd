// The source of a stage's loop. It is fixed by the operators' shapes, and holds no user data.
import { typedIfNumbers } from "@rddjs/codec/internal";
import { LONG_STRING, type Batch } from "@rddjs/storage/internal";
import type { RowFunction, RowShape } from "../plan/operations";

/** An operator that looks at one row at a time. A run of them becomes one loop. */
export interface RowOperator {
  readonly shape: RowShape;
  readonly fn?: RowFunction;
}

/** Of a batch that a reader has filtered: how many of the steps after it need not call their filters. */
export const decidedStepsOf = new WeakMap<Batch, number>();

/** A longer loop would be more than V8 inlines into. */
export const MAX_FUSED_OPERATORS = 24;

const checkPair = (x: string): string => `if (!isArray(${x}) || ${x}.length !== 2) throw notAPair(${x});`;

/** The part of `RowMeter.isDue` for one column. Written into the loop, it compiles to nothing for numbers. */
const isDue = (x: string): string =>
  `(typeof ${x} === "string" ? ${x}.length > ${LONG_STRING} : typeof ${x} === "object" && n >= objectsAt)`;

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
  filter: (x, f, y, rest) => `const keep = at < decided || ${f}(${x}), ${y} = ${x};
    if (keep) { if (keep !== true) refusePromise(keep); { ${rest} } }`,
  flatMap: (x, f, y, rest) => forEachItem(`${f}(${x})`, y, (item) => item, rest),
  keys: (x, _, y, rest) => `${checkPair(x)} const ${y} = ${x}[0]; ${rest}`,
  values: (x, _, y, rest) => `${checkPair(x)} const ${y} = ${x}[1]; ${rest}`,
  mapValues: (x, f, y, rest) => `${checkPair(x)} const ${y} = [${x}[0], ${f}(${x}[1])]; ${rest}`,
  flatMapValues: (x, f, y, rest) =>
    `${checkPair(x)} const key${y} = ${x}[0]; ${forEachItem(`${f}(${x}[1])`, y, (item) => `[key${y}, ${item}]`, rest)}`,
} satisfies Record<RowShape, (x: string, f: string, y: string, rest: string) => string>;

/**
 * The loop is a generator, so it can pause when its output is full, even inside a flatMap. It is one function for all
 * tasks, since V8 discards the machine code of a closure whose instances have been collected.
 */
export function loopSource(shapes: readonly RowShape[], asPairs: boolean): string {
  const last = `x${shapes.length}`;
  const [columns, newColumns, parts] = asPairs
    ? ["first, second", "first = new Array(sizer.capacity); second = new Array(sizer.capacity);", ["a", "b"]]
    : ["first", "first = new Array(sizer.capacity);", ["a"]];
  const store = asPairs
    ? `${checkPair(last)} const a = first[n] = ${last}[0], b = second[n] = ${last}[1];`
    : `const a = first[n] = ${last};`;
  const sink = `at = -1; ${store}
    if (++n === checkAt || ${parts.map(isDue).join(" || ")}) {
      if (sizer.isFull(n, ${parts.join()})) { yield finish(n, ${columns}); n = 0; ${newColumns} }
      checkAt = sizer.checkAt; objectsAt = sizer.objectsAt;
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
    return function* fusedLoop({ fns, limits, sizer, blame }, length, decided, read, rows, values) {
      const ${shapes.map((_, i) => `f${i} = fns[${i}]`).join(", ")};
      let at = -1, n = 0, checkAt = sizer.checkAt, objectsAt = sizer.objectsAt, first, second; ${newColumns}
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
