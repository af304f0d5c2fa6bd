// Bundles the package in the working directory, one file per entry of its `exports`.
// CommonJS, because one copy then serves `import`, `require` and jest; bundled, because every
// executor pays for each file that it loads.
import { readFileSync } from "node:fs";
import { basename, isAbsolute } from "node:path";

const manifest = JSON.parse(readFileSync("package.json", "utf8"));
const entries = Object.values(manifest.exports)
  .filter((target) => typeof target === "object")
  .map((target) => basename(target.default, ".js"));

export default {
  input: Object.fromEntries(entries.map((name) => [name, `src/${name}.ts`])),
  platform: "node",
  external: (id) => !id.startsWith(".") && !id.startsWith("src/") && !isAbsolute(id),
  output: {
    dir: "dist",
    format: "cjs",
    strict: true,
    cleanDir: true,
    comments: { jsdoc: false },
    chunkFileNames: "chunk-[name].js",
  },
};
