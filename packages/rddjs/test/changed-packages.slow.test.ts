// Made-up packages, one for each way to hold a setting. apps/runners has the real ones.
import { expect, test } from "vitest";
import { projectOf } from "./harness";

/** For each package: its code, a use, and its set-up. */
const packages = {
  property: [`exports.options = { unit: "m" }; exports.run = () => exports.options.unit;`, `p.options.unit = "ft"`],
  variable: [
    `let zone = null; exports.setZone = (to) => { zone = to; }; exports.run = () => zone;`,
    `p.setZone("Tokyo")`,
  ],
  plugin: [
    `const hooks = []; exports.use = (hook) => hooks.push(hook); exports.run = () => hooks.length;`,
    `p.use(() => 1)`,
  ],
  registry: [
    `const units = new Map(); exports.add = (name) => units.set(name, 1); exports.run = () => units.has("ft");`,
    `await import("registry/ft.js")`,
  ],
  hidden: [
    `class Tool { #digits = 2; set(n) { this.#digits = n; } get() { return this.#digits; } } const tool = exports.tool = new Tool(); exports.run = () => tool.get();`,
    `p.tool.set(5)`,
  ],
  bound: [
    `class Tool { freeze = true; set(to) { this.freeze = to; } get() { return this.freeze; } } const tool = new Tool(); exports.set = tool.set.bind(tool); exports.run = tool.get.bind(tool);`,
    `p.set(false)`,
  ],
  aliased: [
    `const rules = {}; exports.add = (word) => { rules[word] = 1; }; exports.run = ((table) => () => "ox" in table)(rules);`,
    `p.add("ox")`,
  ],
  lazy: [
    `let table; const seen = new Map(); let calls = 0; exports.run = () => { table ??= [1]; seen.set(++calls, 1); return table[0] * seen.get(calls); };`,
    ``,
  ],
  locale: [
    `const config = {}; const set = exports.set = (more) => Object.assign(config, more); exports.run = () => { if (!config.locale) set({ locale: "en" }); return config.locale; };`,
    `p.set({ locale: "de" })`,
  ],
};
const names = Object.keys(packages);

function project(files) {
  const installed = Object.entries({
    ...packages,
    polyfill: [`Array.prototype.second = function () { return this[1]; };`],
  }).flatMap(([name, [code]]) => [
    [`node_modules/${name}/package.json`, JSON.stringify({ name, version: "1.0.0" })],
    [`node_modules/${name}/index.js`, code],
  ]);
  const setUps = Object.entries(packages).map(([name, [, setUp]]) => `{ const p = ${name}; ${setUp}; }`);
  const imports = names.map((name) => `import ${name} from "${name}";`).join("");
  const { node } = projectOf({
    ...Object.fromEntries(installed),
    "node_modules/registry/ft.js": `require("./index.js").add("ft");`,
    "setup.js": `${imports} import "polyfill"; ${setUps.join("")}`,
    "job.js": `
      ${imports} import { RDDContext } from "rddjs";
      const sc = new RDDContext({ master: "local", maxTaskFailures: 1, ...JSON.parse(process.argv[2]) });
      const uses = [${names.map((name) => `() => ${name}.run()`).join()}];
      // The first partitions are empty.
      const inTask = (use) => sc.parallelize([0], 3).map(use).collect().then(([row]) => row, (error) => error.message);
      const all = () => uses.map((use) => use());
      ${files}`,
  });
  return async (options = {}) => {
    const { stdout, stderr } = await node("job.js", JSON.stringify(options));
    expect(stdout, stderr).not.toBe("");
    const warned = [...stderr.matchAll(/\[RDDJS_PACKAGE_CHANGED\].* the package (\w+)/g)].map(([, name]) => name);
    return { rows: JSON.parse(stdout), warned: warned.sort(), stderr };
  };
}

const setUpAndRun = `await import("./setup.js"); console.log(JSON.stringify([all(), await inTask(all), await inTask(() => [1, 2].second())]));`;

test("ordinary use, in the driver and in tasks, gives no warning", async () => {
  const { rows, stderr } = await project(
    `all(); await inTask(all); console.log(JSON.stringify([all(), await inTask(all)]));`,
  )();
  expect(rows[1]).toEqual(rows[0]);
  expect(stderr).toBe("");
});

test("each kind of set-up is named with its remedy, and a task's error repeats it", async () => {
  const { rows, warned, stderr } = await project(setUpAndRun)();
  expect(warned).toEqual([...names.filter((name) => name !== "lazy"), "polyfill"].sort());
  expect(stderr).toMatch(/the package property \(options\.unit\).* preload: \[.* map at .*job\.js/);
  expect(rows[2]).toMatch(/second is not a function\nThe driver set up the package polyfill \(second\)/);
});

test("set-up after a package's first use is noticed too", async () => {
  const program = `await inTask(uses[1]); variable.setZone("Oslo"); console.log(await sc.range(0, 1).map(uses[1]).count());`;
  expect((await project(program)()).warned).toEqual(["variable"]);
});

test.each([{ preload: ["./setup.js"] }, { master: "inline" }])(
  "with %j, tasks match the driver and nothing warns",
  async (options) => {
    const { rows, stderr } = await project(setUpAndRun)(options);
    expect(rows).toEqual([["ft", "Tokyo", 1, true, 5, false, true, 1, "de"], rows[0], 2]);
    expect(stderr).toBe("");
  },
);

test("set-up that a task repeats for itself gives no warning", async () => {
  const program = `const use = () => (variable.setZone("Oslo"), variable.run()); console.log(JSON.stringify([use(), await inTask(use)]));`;
  expect(await project(program)()).toEqual({ rows: ["Oslo", "Oslo"], warned: [], stderr: "" });
});
