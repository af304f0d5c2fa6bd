// Programs are timed as plain JavaScript, so that no TypeScript loader is in their figures.
import { readdirSync } from "node:fs";

const programs = readdirSync("src/programs", { recursive: true }).filter((name) => name.endsWith(".ts"));
const entries = ["main", ...programs.map((name) => `programs/${name.slice(0, -".ts".length)}`)];

export default {
  input: Object.fromEntries(entries.map((name) => [name, `src/${name}.ts`])),
  platform: "node",
  external: ["rddjs", "@rddjs/io-sql", /^@rddjs\/(rdd-core|runtime)/, "p-map", "zx"],
  output: { dir: "dist", format: "esm", cleanDir: true },
};
