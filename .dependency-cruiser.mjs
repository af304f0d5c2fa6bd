import { readdirSync } from "node:fs";

const ENGINE = ["codec", "closure", "storage", "shuffle", "broadcast-accumulators"];
const BELOW_RUNTIME = [...ENGINE, "scheduler", "rdd-core", "io"];

/** What each package's source may import of the others. */
const MAY_IMPORT = {
  codec: [],
  closure: ["codec"],
  scheduler: [],
  storage: ["codec"],
  shuffle: ["codec", "storage"],
  "broadcast-accumulators": ["codec", "storage"],
  "rdd-core": ENGINE,
  io: ["codec", "storage", "rdd-core"],
  runtime: BELOW_RUNTIME,
  cluster: ["runtime"],
  rddjs: [...BELOW_RUNTIME, "runtime", "cluster", "ui"],
};
const CONNECTORS_MAY_IMPORT = ["codec", "io"];

function directionRule(folder) {
  const allowed = folder.startsWith("io-") ? CONNECTORS_MAY_IMPORT : MAY_IMPORT[folder];
  if (allowed === undefined) throw new Error(`Add packages/${folder} to the table in .dependency-cruiser.mjs.`);
  return {
    name: `${folder}-imports-only-what-is-below-it`,
    from: { path: `^packages/${folder}/src/` },
    to: { path: "^(packages|apps|scripts)/", pathNot: `^(packages|apps)/(${[folder, ...allowed].join("|")})/` },
  };
}

const folders = readdirSync("packages", { withFileTypes: true }).filter((entry) => entry.isDirectory());
const rules = [
  ...folders.map((entry) => directionRule(entry.name)),
  // Files of one package may name each other's types, which are gone at run time.
  { name: "no-cycles", from: {}, to: { circular: true, viaOnly: { dependencyTypesNot: ["type-only"] } } },
  { name: "imports-resolve", from: {}, to: { couldNotResolve: true } },
  {
    name: "other-packages-only-by-name",
    from: { path: "^((?:packages|apps)/[^/]+)/" },
    to: { dependencyTypes: ["local"], pathNot: "^$1/" },
  },
  {
    // The root has every runtime dependency too, so an undeclared one would work here and fail for users.
    name: "published-code-declares-its-dependencies",
    from: { path: "^packages/[^/]+/src/" },
    to: {
      path: "node_modules",
      dependencyTypes: ["npm-no-pkg", "npm-unknown", "npm-dev"],
      dependencyTypesNot: ["type-only", "type-import", "npm-peer"],
    },
  },
];

export default {
  forbidden: rules.map((rule) => ({ severity: "error", ...rule })),
  options: {
    doNotFollow: { path: "node_modules|/dist/" },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ["exports"], conditionNames: ["node", "import", "require", "default"] },
  },
};
