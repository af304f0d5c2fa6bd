// The source of a stage's loop. It is fixed by the operators' shapes, and holds no user data.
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

/** The code for a column of keys or of values. While they are numbers they go to a typed array. */
function pairColumn(x: string, at: number): { declare: string; store: string; take: string } {
  return {
    declare: `const ${x}Integers = task.integers[${at}], ${x}Doubles = task.doubles[${at}]; let ${x}Others, ${x}IsWhole = true;`,
    store: `if (${x}Others !== undefined) ${x}Others[n] = ${x};
      else if (typeof ${x} === "number") {
        if (${x}IsWhole && (${x} | 0) === ${x} && (${x} !== 0 || 1 / ${x} > 0)) ${x}Integers[n] = ${x};
        else {
          if (${x}IsWhole) { ${x}Doubles.set(${x}Integers.subarray(0, n)); ${x}IsWhole = false; }
          ${x}Doubles[n] = ${x};
        }
      }
      else (${x}Others = untyped(${x}IsWhole ? ${x}Integers : ${x}Doubles, n, sizer.capacity))[n] = ${x};`,
    take: `${x}Others !== undefined ? cut(${x}Others, n) : (${x}IsWhole ? ${x}Integers : ${x}Doubles).slice(0, n)`,
  };
}

/** How the loop gathers its output, whose row is `last`. */
function outputOf(last: string, asPairs: boolean): Record<"declare" | "store" | "take" | "restart", string> {
  if (!asPairs) {
    const restart = "rowsOut = new Array(sizer.capacity);";
    return { declare: `let ${restart}`, store: `const a = rowsOut[n] = ${last};`, take: "cut(rowsOut, n)", restart };
  }
  const [a, b] = [pairColumn("a", 0), pairColumn("b", 1)];
  return {
    declare: a.declare + b.declare,
    store: `${checkPair(last)} const a = ${last}[0], b = ${last}[1]; ${a.store} ${b.store}`,
    take: `${a.take}, ${b.take}`,
    restart: "aOthers = bOthers = undefined; aIsWhole = bIsWhole = true;",
  };
}

/**
 * The loop is a generator, so it can pause when its output is full, even inside a flatMap. It is one function for all
 * tasks, since V8 discards the machine code of a closure whose instances have been collected. With `hasLines`, it notes
 * in `origins` which input row each output row came from.
 */
export function loopSource(steps: readonly LoopStep[], asPairs: boolean, hasLines: boolean): string {
  const { declare, store, take, restart } = outputOf(`x${steps.length}`, asPairs);
  const parts = asPairs ? ["a", "b"] : ["a"];
  const sink = `at = -1; ${store} ${hasLines ? "origins[n] = i;" : ""}
    if (++n === checkAt || ${parts.map(isDue).join(" || ")}) {
      if (sizer.isFull(n, ${parts.join()})) { yield batchOf(${take}); n = 0; ${restart} }
      checkAt = sizer.checkAt; objectsAt = sizer.objectsAt;
    }`;
  const body = steps.reduceRight((rest, step, i) => stepSource(step, i, rest, hasLines), sink);
  return `(function (batchOf, refusePromise, notAPair) {
    const isArray = Array.isArray;
    const cut = (values, n) => { values.length = n; return values; };
    const untyped = (numbers, n, capacity) => {
      const values = new Array(capacity);
      for (let i = 0; i < n; i++) values[i] = numbers[i];
      return values;
    };
    return function* fusedLoop(task, length, decided, read, rows, values) {
      const { fns, sizer, origins, rowCounts } = task, ${steps.map((_, i) => `f${i} = fns[${i}]`).join(", ")};
      const { stackTraceLimit } = Error${steps.map(({ rejects }, i) => (rejects ? `, isTerse${i} = task.isTerse(${i})` : "")).join("")};
      let at = -1, n = 0, checkAt = sizer.checkAt, objectsAt = sizer.objectsAt; ${declare}
      try {
        for (let i = 0; i < length; i++) {
          const x0 = read !== undefined ? read(i) : values === undefined ? rows[i] : [rows[i], values[i]];
          ${body}
        }
      } catch (error) { task.stoppedAt = at; throw error; }
      sizer.restart();
      yield n === 0 ? undefined : batchOf(${take});
    };
  })`;
}
