// What a fingerprint must see, and what it must not, in generated projects that run as users' do.
import fc from "fast-check";
import { mkdirSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { byEffort, isFull, seed } from "../../../scripts/effort.mts";
import { nodeIn, projectOf, temporaryFolder } from "./harness";

/** Each step keeps rows as pairs of numbers, and depends on one digit of the project. */
const STEPS = {
  literal: (n) => `.mapValues((v) => v * 3 + ${n})`,
  "helper in another module": () => `.mapValues((v) => helper(v))`,
  "class's method": () => `.mapValues((v) => new Box(v)).repartition(2).mapValues((box) => box.open())`,
  "method of a class of given rows": () =>
    `.cartesian(sc.parallelize([new Gift()], 1)).map(([[k, v], gift]) => [k, gift.add(v)])`,
  "class inside a function": (n) =>
    `.mapValues((v) => new (class { v = v; get() { return this.v + ${n}; } })()).repartition(2).mapValues((one) => one.get())`,
  "captured Map": () => `.mapValues((v) => v + table.get("n"))`,
  broadcast: () => `.mapValues((v) => v + shared.value.n)`,
  "package's version": () => `.mapValues((v) => bump(v))`,
  "version of a package's package": () => `.mapValues((v) => relay(v))`,
  "environment variable": () => `.mapValues((v) => v + Number(process.env.RESUME_TEST_DIGIT))`,
  "preloaded module": () => `.mapValues((v) => v + globalThis.preloadedDigit)`,
  perExecutor: () => `.mapValues((v) => v + made.value)`,
  option: (n) => `.sortBy(([, v]) => v, ${n % 2 === 0}, 2)`,
  seed: (n) => `.sample(false, 0.8, ${n})`,
  "partition count": (n) => `.reduceByKey((a, b) => a + b, ${n + 1})`,
  "file at the same size": () => `.zipWithIndex().map(([[k, v], i]) => [k, v + i])`,
};
type Kind = keyof typeof STEPS;
const KINDS = Object.keys(STEPS) as Kind[];

interface Shape {
  steps: [Kind, string][];
  master: string;
  digits: Record<Kind, number>;
  /** Text that must not matter. */
  remark?: string;
  makesOthersFirst?: boolean;
}

function codeOf({ steps, master, digits: d, remark = "", makesOthersFirst }: Shape) {
  const packageOf = (name, version, code, dependencies = {}) => ({
    [`node_modules/${name}/package.json`]: JSON.stringify({ name, version: `1.0.${version}`, dependencies }),
    [`node_modules/${name}/index.js`]: `module.exports = require("./inner.js");`,
    [`node_modules/${name}/inner.js`]: `module.exports = (v) => ${code};`,
  });
  const chain = steps.map(([kind, after]) => STEPS[kind](d[kind]).replace("=> ", `=> ${remark}`) + after);
  return {
    ...packageOf("bump", d["package's version"], `v + ${d["package's version"]}`),
    ...packageOf("deep", d["version of a package's package"], `v + ${d["version of a package's package"]}`),
    ...packageOf("relay", 0, `require("deep")(v)`, { deep: "*" }),
    "setup.js": `${remark}globalThis.preloadedDigit = ${d["preloaded module"]};`,
    "helpers.js": `${remark}const inner = (v) => ${remark}v + ${d["helper in another module"]};
      export const helper = (v) => inner(v);
      export class Box { constructor(v) { this.v = v; } open() { ${remark}return this.v + ${d["class's method"]}; } }
      export class Gift { add(v) { ${remark}return v + ${d["method of a class of given rows"]}; } }`,
    "job.js": `${remark}import { perExecutor, RDDContext } from "rddjs";
      import { readdirSync, readFileSync } from "node:fs";
      import bump from "bump";
      import relay from "relay";
      import { Box, Gift, helper } from "./helpers.js";
      process.env.RESUME_TEST_DIGIT = "${d["environment variable"]}";
      const [resume, out] = process.argv[2] === "fresh" ? [undefined, "fresh"] : [process.argv[2], "out"];
      const preload = ${steps.some(([kind]) => kind === "preloaded module")} ? ["./setup.js"] : [];
      const sc = new RDDContext({ master: "${master}", resume, preload });
      const seen = { resumed: 0, tasks: 0 };
      sc.on("jobEnd", ({ resumedTasks }) => (seen.resumed += resumedTasks));
      sc.on("taskEnd", ({ metrics }) => (seen.tasks += Number(metrics.inputBytes + metrics.shuffleReadBytes > 0)));
      if (${makesOthersFirst}) sc.parallelize([new Gift(), sc.broadcast(1).value, sc.longAccumulator().value]).map((x) => new Box(x));
      const table = new Map([["n", ${d["captured Map"]}]]);
      const shared = sc.broadcast({ n: ${d.broadcast} });
      const made = perExecutor(() => ${d.perExecutor});
      const rdd = sc.textFile("in", 2).map((line) => line.split(" ").map(Number))
        ${chain.join("\n")};
      const rows = await rdd.glom().collect();
      await rdd.saveAsJsonFile(out, { overwrite: true });
      const parts = readdirSync(out).map((name) => [name, readFileSync(out + "/" + name, "utf8")]);
      console.log(JSON.stringify({ answer: { rows, parts }, ...seen }));`,
  };
}

const lines = (digit: number) => Array.from({ length: 40 }, (_, i) => `${i % 7} ${i}${digit}\n`).join("");

function write(root: string, files: Record<string, string>) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  }
}

async function run(root: string, resume: string) {
  const { stdout, stderr } = await nodeIn(root, "job.js", resume);
  expect(stderr).toBe("");
  return JSON.parse(stdout);
}

const start = (shape: Shape) =>
  projectOf({ ...codeOf(shape), "in/a": lines(0), "in/b": lines(shape.digits["file at the same size"]) }).root;

const shapesWith = (kinds: Kind[]) =>
  fc
    .tuple(fc.subarray(KINDS, { maxLength: 3 }), fc.infiniteStream(fc.nat(7)), fc.nat(3))
    .chain(([others, draws, master]) => {
      const all = [...new Set([...others, ...kinds])];
      const draw = (): number => draws.next().value;
      const digits = Object.fromEntries(KINDS.map((kind) => [kind, draw()])) as Shape["digits"];
      const afters = all.map(() => [".cache()", ".repartition(3)"][draw()] ?? "");
      return fc.shuffledSubarray(all, { minLength: all.length }).map((order): Shape => ({
        steps: order.map((kind, i) => [kind, afters[i]]),
        digits,
        master: master === 0 ? "local[2]" : "inline",
      }));
    });

const runs = { numRuns: byEffort(1, 1, 6), endOnFailure: true };

/** Each case starts several programs, so only a full run tries them all. */
const some = <T>(all: T[]): T[] => all.filter((_, i) => isFull || i % 4 === 0);

test.each(some(KINDS))("after a change of the %s, a resumed run is a fresh one", (kind) =>
  fc.assert(
    fc.asyncProperty(fc.noBias(shapesWith([kind])), async (shape) => {
      const root = start(shape);
      const before = await run(root, "kept");
      const digit = shape.digits[kind] + 1;
      if (kind === "file at the same size") write(root, { "in/b": lines(digit) });
      else write(root, codeOf({ ...shape, digits: { ...shape.digits, [kind]: digit } }));
      const [resumed, fresh] = await Promise.all([run(root, "kept"), run(root, "fresh")]);
      expect(resumed.answer).toEqual(fresh.answer);
      // A later step may hide the change, and then this case would prove nothing.
      fc.pre(JSON.stringify(fresh.answer) !== JSON.stringify(before.answer));
    }),
    { ...runs, seed: seed + KINDS.indexOf(kind) },
  ),
);

const HARMLESS: Record<string, (root: string, shape: Shape) => string | void> = {
  comments: (root, shape) => write(root, codeOf({ ...shape, remark: "/* why */ " })),
  "moved lines": (root, shape) => write(root, codeOf({ ...shape, remark: "\n\n    " })),
  "the order in which RDDs were made": (root, shape) => write(root, codeOf({ ...shape, makesOthersFirst: true })),
  "the number of executors": (root, shape) => write(root, codeOf({ ...shape, master: "local[1]" })),
  "the project's folder": (root) => {
    const moved = join(temporaryFolder(), "moved");
    renameSync(root, moved);
    return moved;
  },
};

test.each(some(Object.keys(HARMLESS)))("a change of %s costs no task", (change) => {
  // The definition of a class that only tasks know finds its modules by their paths.
  const kinds = KINDS.filter((kind) => change !== "the project's folder" || kind !== "class inside a function");
  const shapes = shapesWith(kinds).filter(({ steps }) => steps.length === kinds.length);
  return fc.assert(
    fc.asyncProperty(fc.noBias(shapes), async (shape) => {
      const root = start(shape);
      const before = await run(root, "kept");
      const after = await run(HARMLESS[change](root, shape) ?? root, "kept");
      expect(after).toEqual({ answer: before.answer, tasks: 0, resumed: expect.any(Number) });
    }),
    { ...runs, seed },
  );
});
