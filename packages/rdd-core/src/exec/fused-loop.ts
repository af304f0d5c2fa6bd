// The source of a stage's loop. It is fixed by the operators' shapes, and holds no user data.
import { typedIfNumbers } from "@rddjs/codec/internal";
import { LONG_STRING, type Batch } from "@rddjs/storage/internal";
import type { RowFunction, RowShape } from "../plan/operations";

/** An operator that looks at one row at a time. A run of them becomes one loop. */
export interface RowOperator {
  readonly shape: RowShape;
  readonly fn?: RowFunction;
}

/** What fixes the code of one operator. */
export interface LoopStep {
  readonly shape: RowShape;
  /** Whether a row for which it throws is left out. */
  readonly rejects: boolean;
}

/** Of a batch that a reader has filtered: how many of the steps after it need not call their filters. */
export const decidedStepsOf = new WeakMap<Batch, number>();

/** A longer loop would be more than V8 inlines into. */
export const MAX_FUSED_OPERATORS = 24;

const checkPair = (x: string): string => `if (!isArray(${x}) || ${x}.length !== 2) throw notAPair(${x});`;

/** The part of `RowMeter.isDue` for one column. Written into the loop, it compiles to nothing for numbers. */
const isDue = (x: string): string =>
  `(typeof ${x} === "string" ? ${x}.length > ${LONG_STRING} : typeof ${x} === "object" && n >= objectsAt)`;

/** The code of one operator. `x` is its row, `y` the next operator's, and `rest` the code that takes that. */
interface Slots {
  readonly x: string;
  readonly y: string;
  readonly f: string;
  readonly rest: string;
  /** Runs a statement that calls the user's code. */
  readonly guarded: (statement: string) => string;
}

/** Each item of `items` becomes `y`. Anything but an array is read a batch at a time, so it may be endless. */
const forEachItem = ({ y, rest, guarded }: Slots, items: string, make: (item: string) => string): string => `
  let items, more;
  const here = at;
  ${guarded(`items = ${items}; if (!isArray(items)) { more = task.chunksOf(items, here); items = []; }`)}
  do {
    for (let j = 0; j < items.length; j++) { const ${y} = ${make("items[j]")}; { ${rest} } }
    at = here;
    if (more === undefined) break;
    ${guarded("items = more.next().value;")}
  } while (items !== undefined);`;

const mapped = ({ y, rest, guarded }: Slots, value: string): string =>
  `let ${y}; ${guarded(`${y} = ${value};`)} ${rest}`;

const SHAPES = {
  map: (s) => mapped(s, `${s.f}(${s.x})`),
  keyBy: (s) => mapped(s, `[${s.f}(${s.x}), ${s.x}]`),
  filter: ({ x, y, f, rest, guarded }) => `let keep; ${guarded(`keep = at < decided || ${f}(${x});`)} const ${y} = ${x};
    if (keep) { if (keep !== true) refusePromise(keep); { ${rest} } }`,
  flatMap: (s) => forEachItem(s, `${s.f}(${s.x})`, (item) => item),
  keys: ({ x, y, rest }) => `${checkPair(x)} const ${y} = ${x}[0]; ${rest}`,
  values: ({ x, y, rest }) => `${checkPair(x)} const ${y} = ${x}[1]; ${rest}`,
  mapValues: (s) => `${checkPair(s.x)} ${mapped(s, `[${s.x}[0], ${s.f}(${s.x}[1])]`)}`,
  flatMapValues: (s) =>
    `${checkPair(s.x)} const key${s.y} = ${s.x}[0]; ${forEachItem(s, `${s.f}(${s.x}[1])`, (item) => `[key${s.y}, ${item}]`)}`,
} satisfies Record<RowShape, (slots: Slots) => string>;

/**
 * Only a `catch` that has run makes V8 allocate the row which it names. `task.failed` throws unless it rejects the row.
 * Rows without lines are counted, so that a reject has the same position whenever it is computed.
 */
function stepSource({ shape, rejects }: LoopStep, i: number, rest: string, hasLines: boolean): string {
  const around = (statement: string): string =>
    `if (isTerse${i}) Error.stackTraceLimit = 0; try { ${statement} } finally { if (isTerse${i}) Error.stackTraceLimit = stackTraceLimit; }`;
  const guarded = (statement: string): string =>
    `try { ${rejects ? around(statement) : statement} } catch (error) { task.failed(error, ${i}, x${i}, i); break step${i}; }`;
  const code = SHAPES[shape]({ x: `x${i}`, y: `x${i + 1}`, f: `f${i}`, rest: `{ ${rest} }`, guarded });
  return `at = ${i}; ${rejects && !hasLines ? `rowCounts[${i}]++;` : ""} step${i}: { ${code} }`;
}

/**
 * The loop is a generator, so it can pause when its output is full, even inside a flatMap. It is one function for all
 * tasks, since V8 discards the machine code of a closure whose instances have been collected. With `hasLines`, it notes
 * in `origins` which input row each output row came from.
 */
export function loopSource(steps: readonly LoopStep[], asPairs: boolean, hasLines: boolean): string {
  const last = `x${steps.length}`;
  const [columns, newColumns, parts] = asPairs
    ? ["first, second", "first = new Array(sizer.capacity); second = new Array(sizer.capacity);", ["a", "b"]]
    : ["first", "first = new Array(sizer.capacity);", ["a"]];
  const store = asPairs
    ? `${checkPair(last)} const a = first[n] = ${last}[0], b = second[n] = ${last}[1];`
    : `const a = first[n] = ${last};`;
  const sink = `at = -1; ${store} ${hasLines ? "origins[n] = i;" : ""}
    if (++n === checkAt || ${parts.map(isDue).join(" || ")}) {
      if (sizer.isFull(n, ${parts.join()})) { yield finish(n, ${columns}); n = 0; ${newColumns} }
      checkAt = sizer.checkAt; objectsAt = sizer.objectsAt;
    }`;
  const body = steps.reduceRight((rest, step, i) => stepSource(step, i, rest, hasLines), sink);
  // Each column has its own copy of the conversion, which then sees one kind of array.
  const finish = asPairs
    ? `const typedKeys = ${String(typedIfNumbers)}, typedValues = ${String(typedIfNumbers)};
      const finish = (n, keys, values) => { keys.length = values.length = n; return batchOf(typedKeys(keys), typedValues(values)); };`
    : "const finish = (n, rows) => { rows.length = n; return batchOf(rows); };";
  return `(function (batchOf, refusePromise, notAPair) {
    const isArray = Array.isArray;
    ${finish}
    return function* fusedLoop(task, length, decided, read, rows, values) {
      const { fns, sizer, origins, rowCounts } = task, ${steps.map((_, i) => `f${i} = fns[${i}]`).join(", ")};
      const { stackTraceLimit } = Error${steps.map(({ rejects }, i) => (rejects ? `, isTerse${i} = task.isTerse(${i})` : "")).join("")};
      let at = -1, n = 0, checkAt = sizer.checkAt, objectsAt = sizer.objectsAt, first, second; ${newColumns}
      try {
        for (let i = 0; i < length; i++) {
          const x0 = read !== undefined ? read(i) : values === undefined ? rows[i] : [rows[i], values[i]];
          ${body}
        }
      } catch (error) { task.stoppedAt = at; throw error; }
      sizer.restart();
      yield n === 0 ? undefined : finish(n, ${columns});
    };
  })`;
}
