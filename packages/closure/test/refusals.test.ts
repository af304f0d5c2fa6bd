import { createHash } from "node:crypto";
import { Socket } from "node:net";
import { RDDError } from "@rddjs/codec";
import { afterEach, describe, expect, test, vi } from "vitest";
import { ClosureError, serializeFunction } from "../dist/index.js";
import { capture } from "../dist/internal.js";

const origin = { operation: "map", site: "job.ts:3:9" };
const ship = Symbol.for("rddjs.ship");

describe("what cannot be shipped", () => {
  test("is a ClosureError with the call, the path and the way out", () => {
    const cfg = { db: { conn: new Socket() } };
    const attempt = () => capture((row) => cfg.db.conn.write(row), origin);
    expect(attempt).toThrow(ClosureError);
    expect(attempt).toThrow(RDDError);
    expect(attempt).toThrow(
      "The function passed to map at job.ts:3:9 cannot be shipped: cfg.db.conn is a Socket, which cannot be copied " +
        "to another process. Create it inside the function, or once in each executor with perExecutor(() => ...).",
    );
  });

  test("is found through helpers, lists and maps", () => {
    const pools = new Map([["main", [1, new Socket()]]]);
    const save = () => pools;
    expect(() => capture({ wrapper: [() => save()] }, origin)).toThrow("shipped: save -> pools.main[1] is a Socket");
  });

  test.each([
    ["a Promise", Promise.resolve()],
    ["a WeakMap", new WeakMap()],
    ["a WeakRef", new WeakRef({})],
    ["a Generator", (function* () {})()],
    ["an Array Iterator", [].values()],
    ["a Hash", createHash("md5")],
    ["an AbortController", new AbortController()],
    ["a SharedArrayBuffer", new SharedArrayBuffer(1)],
    ["a Timeout", setTimeout(() => {}, 0)],
    ["a Wrapped", new (class Wrapped extends Socket {})()],
    ["a built-in or native function", new Intl.Collator().compare],
  ])("includes %s", (kind, thing) => {
    expect(() => capture(() => thing, origin)).toThrow(`thing is ${kind}`);
  });

  test("includes a handle that refuses, even when only one of its members is used", () => {
    class Dataset {
      id = 1;
      [ship]() {
        return { refusal: "is an RDD, which exists only on the driver; use join or broadcast" };
      }
    }
    const other = new Dataset();
    expect(() => capture(() => other.id, origin)).toThrow(
      "other is an RDD, which exists only on the driver; use join or broadcast.",
    );
  });

  test("includes any handle, outside a task", () => {
    const total = { [ship]: () => ({ kind: "accumulator", data: 1 }) };
    expect(() => serializeFunction(() => total)).toThrow("work only in the tasks of their context");
  });

  test("includes a variable that is declared later", () => {
    expect(() => capture((n) => n * factor, origin)).toThrow("factor is not initialised yet");
    const factor = 2;
  });

  test("includes super in an arrow, when one mixin was applied twice", () => {
    const mixin = (Base) =>
      class extends Base {
        arrow() {
          return () => super.toString();
        }
      };
    const twice = new (mixin(mixin(Object)))();
    expect(() => capture(twice.arrow(), origin)).toThrow("super cannot be traced to one class");
  });
});

describe("warnings", () => {
  let sites = 0;
  afterEach(() => vi.restoreAllMocks());

  function warningsFor(...fns) {
    const emit = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
    const site = `job.ts:${++sites}:1`;
    for (const fn of fns) capture(fn, { operation: "foreach", site });
    return emit.mock.calls.map(([message]) => message);
  }

  let total = 0;
  let found = false;
  let max = null;
  let cache;
  let ready = false;

  test("an assignment is reported once for each call site", () => {
    const add = (n) => (total += n);
    expect(warningsFor(add, add)).toEqual([
      `The function passed to foreach at job.ts:${sites}:1 assigns to total. Each task changes its own copy, ` +
        "and the driver never sees the change. Use an accumulator, or an action such as reduce.",
    ]);
  });

  test.each([
    () => total++,
    (n) => (total = total + n),
    (n) => (max = n),
    (n) => ([total] = n),
    (n) => (found ||= n > 3),
    (n) => n > 3 && (found = true),
    (n) => {
      if (max === null || n > max) max = n;
    },
    (n) => (max = max === null ? n : Math.max(max, n)),
    (n) => (found = found || n > 3),
  ])("%s is reported", (fn) => {
    expect(warningsFor(fn)).toHaveLength(1);
  });

  test.each([
    (n) => (cache ??= new Map()).get(n),
    (n) => (cache ||= new Map()).get(n),
    (n) => (cache = cache || new Map()).get(n),
    () => (cache === undefined ? (cache = []) : cache),
    () => {
      if (cache) return cache;
      const made = new Map();
      return (cache = made);
    },
    () => {
      if (!ready) {
        cache = [];
        ready = true;
      }
    },
    (n) => {
      let total = 0;
      total += n;
      return total;
    },
  ])("%s is not", (fn) => {
    expect(warningsFor(fn)).toEqual([]);
  });

  test("a capture over 1 MB suggests broadcast", () => {
    const [small, large] = [new Uint8Array(1_000_000), new Uint8Array(2_097_152)];
    expect(warningsFor(() => small)).toEqual([]);
    expect(warningsFor(() => large)).toEqual([expect.stringMatching(/captures 2.0 MB.*Use broadcast/)]);
  });
});
