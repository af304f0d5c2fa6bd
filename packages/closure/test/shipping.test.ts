import { execFileSync } from "node:child_process";
import { runInThisContext } from "node:vm";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { cases } from "../../../scripts/effort.mts";
import { deserializeFunction, serializeFunction } from "../dist/index.js";
import { capture, load } from "../dist/internal.js";
import { packageRoot } from "./project";
import { startReceiver } from "./receiver";

const remotely = startReceiver();
const origin = { operation: "map", site: "job.ts:1:1" };
const ship = Symbol.for("rddjs.ship");

async function rebuild(value, { revive = (_kind, _data): unknown => undefined, recompile = false } = {}) {
  const loaded = await load(capture(value, origin).bytes);
  return (): any => loaded.instantiate({ revive, recompile });
}

test("any data arrives equal", async () => {
  const options = { withBigInt: true, withDate: true, withMap: true, withSet: true, withTypedArray: true };
  const data = fc.anything({ ...options, withBoxedValues: true, withNullPrototype: true, withSparseArray: true });
  const property = fc.asyncProperty(data, async (value) => {
    expect((await rebuild(() => value).then((copy) => copy()))()).toStrictEqual(value);
  });
  await fc.assert(property, cases(150));
});

test("long arrays keep their numbers and their extra properties", async () => {
  const numbers = (last) => Object.assign([...Array(999).keys(), last], last === 1 ? { unit: "m" } : {});
  const arrays = [1, -0, 2 ** 31, NaN, "text"].map(numbers);
  expect(await remotely(() => arrays)).toStrictEqual(arrays);
});

test("no depth of nesting overflows the stack", async () => {
  let list = null;
  for (let i = 0; i < 50_000; i++) list = { next: list };
  const length = () => {
    let count = 0;
    for (let link = list; link; link = link.next) count++;
    return count;
  };
  expect(await remotely(length)).toBe(50_000);
});

test("variables are copied at the capture", async () => {
  let threshold = 1;
  const bytes = serializeFunction((n) => n > threshold);
  threshold = 2;
  expect([1, 2, 3].filter(await deserializeFunction(bytes))).toEqual([2, 3]);
});

test("only what the function refers to is shipped", () => {
  const large = "x".repeat(5_000_000);
  const holder = { large, k: 2 };
  expect(() => large).not.toThrow();
  expect(serializeFunction((n) => n * holder.k).length).toBeLessThan(1000);
});

test("reading `this` runs none of the arrow", () => {
  const log = [];
  class Source {
    arrow() {
      return ({ a } = { a: log.push("default") }, [b] = [log.push("default")]) => log.push(a, b, this);
    }
  }
  serializeFunction(new Source().arrow());
  expect(log).toEqual([]);
});

test("the program's own debugger statements still do nothing after a capture", () => {
  const object = {
    k: 2,
    arrow() {
      return (n) => n * this.k;
    },
  };
  const arrow = object.arrow();
  serializeFunction(arrow);
  expect([runInThisContext("debugger; 1"), arrow(2)]).toEqual([1, 4]);
});

test("finding out who shares a variable leaves it as it was", () => {
  let count = 7;
  const [add, read] = [() => count++, () => count];
  serializeFunction(() => add() + read());
  expect(count).toBe(7);
});

test("a captured integer has its value at each capture, wherever its name stands", async () => {
  const make = (n: number) => () => [{ n }, n.toFixed(1), n ** 2, 1 - -n, ((n) => n)("inner"), typeof n];
  for (const n of [-3, -3, 4, -0, -3]) expect((await rebuild(make(n)))()()).toEqual(make(n)());
});

describe.each([false, true])("with recompile %s", (recompile) => {
  test("each copy has its own variables, shared inside that copy", async () => {
    const seen = [];
    const copy = await rebuild({ add: (n) => seen.push(n), size: () => seen.length, zero: seen }, { recompile });
    const [first, second] = [copy(), copy()];
    first.add(1);
    expect([first.size(), first.zero, second.size(), seen]).toEqual([1, [1], 0, []]);
  });

  test("a class is the original where it was captured", async () => {
    class Point {}
    const point = new Point();
    const [Class, instance] = (await rebuild(() => [Point, point], { recompile }))()();
    expect(Class).toBe(Point);
    expect(instance).toBeInstanceOf(Point);
    expect(instance).not.toBe(point);
  });

  test("an instance with #private fields is copied where it was captured", async () => {
    class Counter {
      #count = 0;
      next() {
        return ++this.#count;
      }
    }
    class Child extends Counter {}
    const counter = new Child();
    counter.next();
    const copy = await rebuild((row) => [counter.next(), counter instanceof Counter, row instanceof Counter], {
      recompile,
    });
    expect([copy()(new Counter()), copy()({}), counter.next()]).toEqual([[2, true, true], [2, true, false], 2]);
  });
});

test("a class's methods see the variables of the latest shipment", async () => {
  let rate = 1;
  class Price {
    base = rate;
    total() {
      return this.base + rate;
    }
  }
  const total = () => new Price().total();
  expect(await remotely(total)).toBe(2);
  rate = 5;
  expect(await remotely(total)).toBe(10);
});

test("a handle travels as its data, once, and is revived for each copy", async () => {
  const handle = {
    value: "on the driver",
    secret: process.stdout,
    [ship]: () => ({ kind: "broadcast", data: { id: 4 } }),
  };
  const holder = { handle };
  const fn = () => [handle.value, handle === holder.handle];
  expect(capture(fn, origin).handles).toEqual([handle]);
  let revivals = 0;
  const copy = await rebuild(fn, { revive: (kind, data) => ({ value: `${kind} ${data.id} ${++revivals}` }) });
  expect([copy()(), copy()()]).toEqual([
    ["broadcast 4 1", true],
    ["broadcast 4 2", true],
  ]);
});

test("a process that only rebuilds loads no parser and no inspector", () => {
  const k = 2;
  const script = `
    const bytes = Buffer.from(process.argv[1], "base64");
    const closure = require("./dist/internal.js");
    closure.identifyRowClasses();
    closure.load(bytes).then((loaded) => {
      const result = loaded.instantiate({ recompile: true })(4);
      closure.classDefinitionsSince(0);
      const heavy = [...Object.keys(require.cache), ...process.moduleLoadList.filter((name) => !name.includes("internal"))];
      console.log(result, heavy.filter((name) => /acorn|eslint|sender|NativeModule inspector/.test(name)));
    });`;
  const bytes = Buffer.from(serializeFunction((n) => n * k)).toString("base64");
  expect(execFileSync(process.execPath, ["-e", script, bytes], { cwd: packageRoot }).toString()).toBe("8 []\n");
});

test("bad arguments get errors that say what was expected", async () => {
  expect(() => serializeFunction({} as never)).toThrow("serializeFunction takes a function, but was given object.");
  const bytes = serializeFunction(() => 1);
  for (const damaged of [new Uint8Array(), bytes.subarray(0, 20), new Uint8Array([0xff, 15, 0x30]), "text"]) {
    await expect(deserializeFunction(damaged as never)).rejects.toThrow("not a serialized function");
  }
});
