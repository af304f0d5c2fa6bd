import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll } from "vitest";

export const packageRoot = join(__dirname, "..");

const store = "node_modules/.pnpm";
const cjs = `${store}/cjs-package@1/node_modules`;
const manifest = (fields) => JSON.stringify({ version: "1.0.0", ...fields });

const files = {
  "package.json": manifest({
    name: "app",
    type: "module",
    dependencies: { "cjs-package": "1", "linked-package": "1" },
  }),
  [`${cjs}/cjs-package/package.json`]: manifest({ name: "cjs-package", dependencies: { transitive: "1" } }),
  [`${cjs}/cjs-package/index.js`]: `
    const { pidPlus } = require("transitive");
    const pid = process.pid;
    const secrets = new WeakMap();
    const key = Symbol("key");
    exports.sentinel = {};
    exports.whereLoaded = () => pid;
    exports.curried = (a) => (b) => a * 10 + b;
    exports.viaDependency = (a) => (b) => pidPlus(a + b) - process.pid;
    exports.Meter = class Meter {
      constructor(n) { this.n = n; }
      double() { return this.n * 2; }
      static is(value) { return value === exports.sentinel; }
    };
    exports.Vault = class Vault { constructor(n) { secrets.set(this, n); } open() { return secrets.get(this); } };
    exports.Keyed = class Keyed { constructor(n) { this[key] = n; } open() { return this[key]; } };`,
  [`${store}/transitive@1/node_modules/transitive/package.json`]: manifest({ name: "transitive" }),
  [`${store}/transitive@1/node_modules/transitive/index.js`]: `const pid = process.pid; exports.pidPlus = (n) => pid + n;`,
  "node_modules/esm-package/package.json": manifest({
    name: "esm-package",
    type: "module",
    exports: { import: "./index.js" },
  }),
  "node_modules/esm-package/index.js": `
    export * from "./tally.js";
    const loadedIn = await process.pid;
    export const pid = () => loadedIn;
    export const settings = { pid: loadedIn };
    export default (n) => n * 3;`,
  "node_modules/esm-package/tally.js": `
    const made = new WeakSet();
    export class Tally { #n; constructor(n) { this.#n = n; made.add(this); } next() { return ++this.#n; } }`,
  "workspace/linked/package.json": manifest({ name: "linked-package" }),
  "workspace/linked/index.js": `const pid = process.pid; exports.linkedPid = () => pid;`,
};

/** A user's project in a temporary folder, with packages laid out as pnpm does it. */
export function createProject() {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "rddjs closure ")));
  afterAll(() => rmSync(root, { recursive: true }));
  const prepare = (file) => (mkdirSync(dirname(join(root, file)), { recursive: true }), join(root, file));
  const write = (file, text) => writeFileSync(prepare(file), text);
  const link = (file, target) => symlinkSync(realpathSync(target), prepare(file), "junction");
  for (const [file, text] of Object.entries(files)) write(file, text);
  link("node_modules/cjs-package", join(root, cjs, "cjs-package"));
  link(`${cjs}/transitive`, join(root, store, "transitive@1/node_modules/transitive"));
  link("node_modules/linked-package", join(root, "workspace/linked"));
  link("node_modules/@rddjs/closure", packageRoot);
  link("node_modules/@rddjs/codec", join(packageRoot, "../codec"));
  link("node_modules/fp-ts", join(packageRoot, "node_modules/fp-ts"));
  return { root, write, link };
}
