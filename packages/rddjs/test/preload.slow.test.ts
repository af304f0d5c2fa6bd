import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { RDDContext } from "rddjs";
import { expect, test } from "vitest";
import { contextFor, failureOf, projectOf, record } from "./harness";
import { handle, loadedIn } from "./programs/handle";

const tsx = join(__dirname, "../../../node_modules/tsx/dist/cli.mjs");
const noting = (name) => `(globalThis.order ??= []).push("${name}");`;
const orderIn = (sc) =>
  sc
    .range(0, 1)
    .map(() => Reflect.get(globalThis, "order"))
    .first();

test.each(["inline", "local"])(
  "%s runs modules, globs, packages, URLs and functions in order, awaiting each",
  async (master) => {
    const { node } = projectOf({
      "slow.ts": `await new Promise<void>((resolve) => setTimeout(resolve, 20)); ${noting("slow")} export {};`,
      "plugins/b.cjs": `require("../shared.cjs"); ${noting("b")}`,
      "plugins/a.mjs": `import "../shared.cjs"; ${noting("a")}`,
      "plugins/notes.txt": "",
      "shared.cjs": noting("shared"),
      "by url.js": noting("url"),
      "node_modules/plugin/package.json": `{ "name": "plugin", "version": "1.0.0" }`,
      "node_modules/plugin/index.js": noting("package"),
      "job.js": `
      import { RDDContext } from "rddjs";
      const later = async () => { await new Promise((resolve) => setTimeout(resolve, 20)); ${noting("function")} };
      const preload = ["./slow", later, "plugins/*", "plugin", new URL("by url.js", import.meta.url)];
      const sc = new RDDContext({ master: process.argv[2], preload });
      await sc.range(0, 9, 1, 3).count();
      console.log((await (${String(orderIn)})(sc)).join());`,
    });
    expect(await node("job.js", master)).toEqual({
      ok: true,
      stdout: "slow,function,shared,a,b,package,url\n",
      stderr: "",
    });
  },
);

test("a CommonJS project in TypeScript has its exports, classes and files by reference", async () => {
  const { node } = projectOf({
    "package.json": "{}",
    "lib/rate.txt": "3",
    "lib/rates.json": `{ "extra": 1 }`,
    "lib/price.ts": `export class Price { constructor(readonly cents: number) {} }`,
    "lib/index.ts": `
      import { readFileSync } from "node:fs";
      import rates from "./rates.json";
      import { Price } from "./price";
      const state = new WeakMap([[Price, Number(readFileSync(__dirname + "/rate.txt", "utf8")) + rates.extra]]);
      export const pricer = { price: (n: number) => new Price(n * state.get(Price)!) };
      export default function where() { return process.pid + state.get(Price)! * 0; }`,
    "job.ts": `
      import { RDDContext } from "rddjs";
      import where, { pricer } from "./lib";
      import { Price } from "./lib/price";
      const sc = new RDDContext({ master: "local[2]", preload: ["./lib"] });
      const { price } = pricer;
      sc.range(1, 3).map((n) => price(n)).repartition(2).map((one) => [one, one instanceof Price, where()] as const).collect()
        .then((rows) => console.log(rows.map(([one, was, pid]) => [one.cents, was, one instanceof Price, pid !== process.pid]).sort().join(" ")));`,
  });
  expect(await node(tsx, "job.ts")).toEqual({ ok: true, stdout: "4,true,true,true 8,true,true,true\n", stderr: "" });
});

test("under vitest, a preloaded module's exports are the executor's own", async () => {
  const where = () => [handle.has(loadedIn), loadedIn() === process.pid];
  expect(() => contextFor().range(0, 1).map(where)).toThrow(
    /handle is a WeakSet.* preload: \["\.\/test\/programs\/handle\.ts"\]/,
  );
  const sc = contextFor({ preload: [join(__dirname, "programs/handle.ts")] });
  expect(await sc.range(0, 1).map(where).collect()).toEqual([[true, true]]);
});

test("a module that throws fails the action once, with its own stack", async () => {
  const { root } = projectOf({
    "broken.ts": `import { appendFileSync } from "node:fs";
      appendFileSync(new URL("runs", import.meta.url), "ran");
      const port: number = 0;
      throw new RangeError("no port " + port);`,
  });
  const sc = contextFor({ master: "local", preload: [pathToFileURL(join(root, "broken.ts"))] });
  const ended = record(sc, "taskEnd");
  const error = await failureOf(sc.range(0, 8, 1, 8).count());
  expect(error).toMatchObject({
    code: "TASK_FAILED",
    operation: "preload",
    message: expect.stringMatching(/broken\.ts.*no port 0/),
  });
  expect(error.cause.stack.split("\n")[1]).toContain(`${root}/broken.ts:4:`);
  expect(ended).toHaveLength(1);
  expect((await failureOf(sc.range(0, 1).count())).message).toBe(error.message);
  expect(readFileSync(join(root, "runs"), "utf8")).toBe("ran");
});

test("a new executor preloads too", async () => {
  const sc = contextFor({ master: "local", preload: [() => Reflect.set(globalThis, "order", [process.pid])] });
  const [first] = await orderIn(sc);
  process.kill(first, "SIGKILL");
  const [second] = await orderIn(sc);
  expect([typeof second, second === first]).toEqual(["number", false]);
});

test("an executor cannot make a context", async () => {
  const { root } = projectOf({ "context.js": `import { RDDContext } from "rddjs"; new RDDContext();` });
  const refusal = /an executor cannot make a context/;
  await expect(
    contextFor({ preload: [join(root, "context.js")] })
      .range(0, 1)
      .count(),
  ).rejects.toThrow(refusal);
  await expect(
    contextFor()
      .range(0, 1)
      .foreach(() => void new RDDContext()),
  ).rejects.toThrow(refusal);
});

test("the entry script cannot be preloaded, nor imported by what is", async () => {
  const { node } = projectOf({
    "back.js": `import "./job.js";`,
    "job.js": `
      import { RDDContext } from "rddjs";
      for (const name of ["./job.js", "./back.js"]) try { new RDDContext({ preload: [name] }); } catch (error) { console.log(error.message); }`,
  });
  expect((await node("job.js")).stdout).toMatch(
    /names the entry script, job\.js.*\n.*imports the entry script, job\.js/,
  );
});

test("what cannot be preloaded is refused as the context is made", () => {
  const { root } = projectOf({ "syntax.ts": "let = = 1", "lost.ts": `import "./nowhere";` });
  for (const [preload, message] of [
    ["./a.ts", /preload must be an array/],
    [[7], /a string, a URL or a function/],
    [["./nope.ts"], /"\.\/nope\.ts" in preload is no file\. Paths start from the working directory/],
    [["nope"], /no file and no installed package/],
    [["nope/*.ts"], /matches no module/],
    [["https://example.com/a.js"], /a file: URL/],
    [[join(root, "syntax.ts")], /cannot be compiled: .*syntax\.ts:1:7/],
    [[join(root, "lost.ts")], /cannot be compiled: .*nowhere/],
  ] as const) {
    expect(() => contextFor({ preload })).toThrow(message);
  }
});
