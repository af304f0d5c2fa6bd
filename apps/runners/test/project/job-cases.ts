/* eslint-disable @typescript-eslint/ban-ts-comment, @typescript-eslint/unbound-method, @typescript-eslint/await-thenable, @typescript-eslint/restrict-template-expressions, @typescript-eslint/no-unsafe-unary-minus -- odd code is the point */
// @ts-nocheck
// The cases that are about a whole job. Each gives what the job did, and what plain code does or what it should be.
import { closeSync, openSync } from "node:fs";
import { Socket } from "node:net";
import { Meter } from "cjs-package";
import * as N from "fp-ts/lib/number.js";
import * as O from "fp-ts/lib/Option.js";
import * as Ord from "fp-ts/lib/Ord.js";
import { ClosureError, orderBy, perExecutor, registerClass, TaskContext, TaskError } from "rddjs";
import Shape from "./util.ts";

const numbers = [1, 2, 3, 4, 5, 6];

class Square extends Shape {
  constructor(width) {
    super(4);
    this.width = width;
  }
  get area() {
    return this.width ** 2;
  }
}

class Secret {
  #n;
  constructor(n) {
    this.#n = n;
  }
  reveal() {
    return this.#n;
  }
}

/** The file and line of the caller, as this runner's own stacks give them. */
const here = () => /([^/\s(]+:\d+):\d+\)?$/.exec(new Error().stack.split("\n")[2])[1];

async function failureOf(attempt) {
  try {
    await attempt();
  } catch (error) {
    return error;
  }
  throw new Error("It should have failed.");
}

/** Whether a text holds each part, as a pair of results that shows the text if it does not. */
const holds = (text, ...parts) => [parts.every((part) => text.includes(part)) ? parts : text, parts];

export const jobCases = {
  async "tasks run in other processes, with their TaskContext"(sc) {
    const [driver, { get }] = [process.pid, TaskContext];
    const seen = sc.range(0, 2, 1, 2).map(() => [process.pid !== driver, TaskContext.get().partitionId, get().stageId]);
    const [first, second] = await seen.collect();
    return [
      [first, second.slice(0, 2)],
      [
        [true, 0, second[2]],
        [true, 1],
      ],
    ];
  },
  async "a scope that holds the context and an open file"(sc) {
    const [file, k] = [openSync(process.execPath), 2];
    const finish = () => [closeSync(file), sc];
    const rows = await sc
      .parallelize(numbers)
      .map((n) => n * k)
      .collect();
    finish();
    return [rows, numbers.map((n) => n * k)];
  },
  async "variables are copied at the transformation"(sc) {
    let least = 1;
    const kept = sc.parallelize([1, 2, 3]).filter((n) => n > least);
    least = 2;
    return [await kept.collect(), [2, 3]];
  },
  async "reading an arrow's this runs none of it"(sc) {
    const ran = [];
    const object = {
      arrows() {
        return [
          () => ran.push(this),
          ({ a: [b = ran.push("default"), ...c], ...d }, e = ran.push("default")) => ran.push(this, b, c, d, e),
          async () => ran.push(await this),
        ];
      },
    };
    const arrows = [...object.arrows(), ...object.arrows()];
    const count = await sc
      .parallelize([1])
      .map(() => [arrows][0].length)
      .first();
    return [
      [count, ran],
      [6, []],
    ];
  },
  async "a callback gets the element only"(sc) {
    return [await sc.parallelize(["10", "10", "10"]).map(parseInt).collect(), [10, 10, 10]];
  },
  async "a named inner arrow"(sc) {
    const f = (n) => {
      const twice = (m) => 2 * m;
      return twice(n);
    };
    return [await sc.parallelize(numbers).map(f).collect(), numbers.map(f)];
  },
  async "instances as rows, through shuffle, cache and collect"(sc) {
    const make = (n) => [n % 2, { square: new Square(n), meter: new Meter(n) }];
    const look = ([key, { square, meter }]) =>
      `${[key, square instanceof Shape, square.area, square.describe(), meter instanceof Meter, meter.double()]}`;
    const expected = numbers.map(make).map(look).sort();
    const results = [];
    for (const level of ["MEMORY_ONLY", "MEMORY_ONLY_SER", "DISK_ONLY"]) {
      const rows = sc.parallelize(numbers, 3).map(make).partitionBy(2).persist(level);
      results.push((await rows.map(look).collect()).sort(), (await rows.collect()).map(look).sort());
    }
    return [results, Array.from(results, () => expected)];
  },
  async "instances from the driver, as keys"(sc) {
    const pairs = sc.parallelize(
      numbers.map((n) => [new Square(n % 2), n]),
      3,
    );
    const sums = await pairs.reduceByKey((a, b) => a + b).collect();
    return [
      sums.map(([key, sum]) => [key instanceof Square, key.area, sum]).sort(),
      [
        [true, 0, 12],
        [true, 1, 9],
      ],
    ];
  },
  async "#private rows are refused, until registerClass says how to copy them"(sc) {
    const secrets = () =>
      sc
        .parallelize(numbers, 2)
        .map((n) => new Secret(n))
        .repartition(3);
    const { message } = await failureOf(() => secrets().collect());
    registerClass(Secret, { name: "Secret", encode: (secret) => secret.reveal(), decode: (n) => new Secret(n) });
    const rows = await secrets().cache().collect();
    const [refusal, advice] = holds(message, "private", "registerClass");
    return [
      [refusal, rows.map((row) => row instanceof Secret && row.reveal()).sort()],
      [advice, numbers],
    ];
  },
  async "fp-ts instances and orderBy as arguments"(sc) {
    const rdd = sc.parallelize(numbers, 3);
    const results = [
      await rdd.fold(N.MonoidProduct),
      await rdd.map(O.some).reduce(O.getMonoid(N.SemigroupSum)),
      await rdd.top(2, Ord.reverse(N.Ord)),
      await rdd.max(orderBy((n) => [n % 3, -n])),
    ];
    return [results, [720, O.some(21), [1, 2], 2]];
  },
  async "a broadcast, an accumulator and a perExecutor value"(sc) {
    const [shape, total, socket] = [sc.broadcast(new Square(3)), sc.longAccumulator(), perExecutor(() => new Socket())];
    await sc.parallelize(numbers, 3).foreach((n) => total.add(socket.value.pending ? n * shape.value.area : 0));
    return [total.value, 21 * 9];
  },
  async "what cannot be shipped is named at the line of the transformation"(sc) {
    const cfg = { db: { conn: new Socket() } };
    const rdd = sc.parallelize(numbers);
    const [line, error] = [here(), await failureOf(() => rdd.map((n) => cfg.db.conn.write(n)))];
    const text = `${error instanceof ClosureError} ${error.message}`;
    return holds(text, "true The function passed to map", `${line}:`, ".db.conn is a Socket", "perExecutor");
  },
  async "the context and other RDDs are refused"(sc) {
    const rdd = sc.parallelize(numbers);
    const errors = [await failureOf(() => rdd.map(() => sc.range(0, 1))), await failureOf(() => rdd.map(() => rdd.id))];
    const summary = ({ name, message }) => [
      name,
      /: [\w$]+ is an (\w+).*join.*broadcast/.exec(message)?.[1] ?? message,
    ];
    return [
      errors.map(summary),
      [
        ["ClosureError", "RDDContext"],
        ["ClosureError", "RDD"],
      ],
    ];
  },
  async "a thrown subclass keeps its code and cause"(sc) {
    class Rejected extends Error {
      code = "REJECTED";
    }
    const reject = (n) => {
      throw new Rejected(`row ${n}`, { cause: new TypeError("inner") });
    };
    const [line, error] = [here(), await failureOf(() => sc.parallelize([1]).map(reject).collect())];
    const { cause, callSite } = error;
    return [
      [error instanceof TaskError, cause instanceof Rejected, cause.code, cause.cause.message, callSite.includes(line)],
      [true, true, "REJECTED", "inner", true],
    ];
  },
  async "an async predicate points to mapAsync"(sc) {
    const rdd = sc.parallelize(numbers);
    const declared = await failureOf(() => rdd.filter(async () => false).collect());
    const hidden = await failureOf(() => rdd.filter(() => Promise.resolve(false)).collect());
    return [[declared, hidden].map(({ message }) => /mapAsync/.test(message) || message), [true, true]];
  },
  async "a second pass over a partition is an error"(sc) {
    const twice = sc.parallelize(numbers).mapPartitions((rows) => [...rows, ...rows]);
    return holds((await failureOf(() => twice.collect())).message, "once");
  },
  // The test reads these warnings from stderr, and tells them apart by their operations.
  async "functions that are warned about still run"(sc) {
    const [rdd, large] = [sc.parallelize(numbers), new Uint8Array(2 ** 21)];
    let [lost, lazy] = [0, undefined];
    for (let round = 0; round < 2; round++) await rdd.foreach((n) => (lost += n));
    const keyed = rdd.keyBy((n) => (lazy ??= new Set([1])).has(n));
    return [
      [lost, await keyed.first(), await rdd.filter((n) => large[n] === 0).count()],
      [0, [true, 1], 6],
    ];
  },
};
