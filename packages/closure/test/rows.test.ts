// This process is the driver. Rows go through one executor, then another, and back.
import { fork } from "node:child_process";
import { createRequire } from "node:module";
import { Socket } from "node:net";
import { join } from "node:path";
import { decodeBatch as decodeUnknown, encodeBatch, keysEqual, registerClass } from "@rddjs/codec";
import { afterAll, expect, test } from "vitest";
import { capture, classDefinitionsSince, identifyRowClasses, installClasses } from "../dist/internal.js";
import { createProject } from "./project";

const decodeBatch: (bytes) => any[] = decodeUnknown;

identifyRowClasses();
const { root } = createProject();
const { Keyed, Meter, Vault } = createRequire(join(root, "index.js"))("cjs-package");
const origin = { operation: "map", site: "job.ts:1:1" };

function startExecutor() {
  const child = fork(join(__dirname, "fixtures/executor.cjs"), { serialization: "advanced", execArgv: [], cwd: root });
  afterAll(() => child.disconnect());
  let sent = 0;
  return async (fn, rows = encodeBatch([])) => {
    const { bytes } = capture(fn, origin);
    const classes = classDefinitionsSince(sent);
    sent += classes.length;
    child.send({ classes, bytes, rows });
    const reply = await new Promise<any>((resolve) => child.once("message", resolve));
    await installClasses(reply.classes);
    if (reply.failure) throw new Error(reply.failure);
    return reply.rows;
  };
}
const [first, second] = [startExecutor(), startExecutor()];

const scale = 10;
class Point {
  constructor(public x) {}
  far() {
    return this.x * scale;
  }
}

test("rows keep their methods in an executor that never captured their class, and come back as the original", async () => {
  const made = await first(() => [new Point(1)]);
  const [[point, far]] = decodeBatch(await second((rows) => rows.map((row) => [row, row.far()]), made));
  expect(Object.getPrototypeOf(point)).toBe(Point.prototype);
  expect(far).toBe(10);
});

test("a class has one identity across shipments, and with the driver's rows", async () => {
  class Sub extends Point {}
  const rows = encodeBatch([new Sub(2)]);
  await second((all) => all, rows);
  const answer = await second(([row]) => [row instanceof Point, row.constructor === Sub], rows);
  expect(decodeBatch(answer)).toEqual([true, true]);
});

test("two classes with the same source stay apart", async () => {
  const [A, B] = [0, 0].map(() => class {});
  const [a, b] = decodeBatch(await first(() => [new A(), new B()]));
  expect([a instanceof A, a instanceof B, b instanceof B]).toEqual([true, false, true]);
});

test("a constructor function keeps its prototype, even one with no constructor", async () => {
  function Old(n) {
    this.n = n;
  }
  Old.prototype = {
    twice() {
      return this.n * 2;
    },
  };
  const made = await first(() => [new Old(2)]);
  const [twice, isOld, row] = decodeBatch(await second(([old]) => [old.twice(), old instanceof Old, old], made));
  expect([twice, isOld, row instanceof Old]).toEqual([4, true, true]);
});

test("a package's class is that package's own in every process, under one id", async () => {
  const make = () => [new Meter(3)];
  const [made, madeElsewhere] = [await first(make), await second(make)];
  expect(madeElsewhere).toEqual(made);
  expect(decodeBatch(await second(([row]) => [row instanceof Meter, row.double()], made))).toEqual([true, 6]);
  expect(decodeBatch(made)[0]).toBeInstanceOf(Meter);
});

test("a class defined inside a task reaches the driver, is logged once, and makes equal keys", async () => {
  const make = () => {
    class Local {
      n = 4;
      scaled() {
        return this.n * scale;
      }
    }
    return [new Local()];
  };
  const [a] = decodeBatch(await first(make));
  const logged = classDefinitionsSince(0).length;
  const [[b], [c]] = [decodeBatch(await first(make)), decodeBatch(await second(make))];
  expect([a.scaled(), keysEqual(a, b), keysEqual(a, c)]).toEqual([40, true, true]);
  expect(classDefinitionsSince(logged)).toEqual([]);
});

test("an error subclass keeps its class, code and cause", async () => {
  class Rejected extends RangeError {
    code = "REJECTED";
  }
  const [error] = decodeBatch(await first(() => [new Rejected("no", { cause: "why" })]));
  expect(error).toBeInstanceOf(Rejected);
  expect(error).toMatchObject({ message: "no", code: "REJECTED", cause: "why" });
});

test("a subclass of Map keeps its entries and its methods", async () => {
  class Counts extends Map<string, number> {
    total() {
      return [...this.values()].reduce((a, b) => a + b);
    }
  }
  const rows = encodeBatch([new Counts(Object.entries({ a: 1, b: 2 }))]);
  expect(decodeBatch(await first(([counts]) => [counts.total()], rows))).toEqual([3]);
});

class Secret {
  #value = 1;
  get value() {
    return this.#value;
  }
}
class Named {
  #value = 1;
  get value() {
    return this.#value;
  }
}
registerClass(Named, { name: "Named" });

test.each([
  ["#private members", () => new Secret()],
  ["#private members", () => new (class extends Secret {})()],
  ["#private members", () => new Named()],
  ["WeakMap", () => new Vault(1)],
  ["internal state of Socket", () => new Socket()],
])("a row with state in %s is refused in every process", async (reason, make) => {
  const refusal = new RegExp(`${reason}.*registerClass`);
  expect(() => encodeBatch([make()])).toThrow(refusal);
  await expect(first(() => [make()])).rejects.toThrow(refusal);
});

test("a captured instance of a package's class is refused when its state is out of reach", () => {
  const [vault, keyed] = [new Vault(1), new Keyed(1)];
  expect(() => capture(() => vault.open(), origin)).toThrow(/vault is a Vault.* a WeakMap.*perExecutor/);
  expect(() => capture(() => keyed.open(), origin)).toThrow(/keyed is a Keyed.*Symbol\(key\).*perExecutor/);
});

test("registerClass copies what fields cannot, as a row and as a captured value", async () => {
  class Money {
    static zero = new Money(0);
    #cents;
    constructor(cents) {
      this.#cents = cents;
    }
    static of(cents) {
      return new Money(cents);
    }
    get cents() {
      return this.#cents;
    }
  }
  registerClass(Money, { name: "Money", encode: (money) => money.cents, decode: (cents) => Money.of(cents) });
  registerClass(Vault, { name: "Vault", encode: (vault: any) => vault.open(), decode: (held) => new Vault(held) });
  const fees = [new Vault(new Money(5))];
  const made = await first(() => [Money.of(fees[0].open().cents + Money.zero.cents + 1)]);
  const [money] = decodeBatch(await second((rows) => rows, made));
  expect([money instanceof Money, money.cents]).toEqual([true, 6]);
});

test("a class that cannot be shipped fails only when a row needs it", async () => {
  const socket = new Socket();
  class Connected {
    send() {
      return socket;
    }
  }
  const rows = encodeBatch([new Connected()]);
  expect(decodeBatch(await first(() => [1]))).toEqual([1]);
  await expect(first((all) => all, rows)).rejects.toThrow(
    /^A row of the class Connected cannot be shipped: socket is a Socket/,
  );
});
