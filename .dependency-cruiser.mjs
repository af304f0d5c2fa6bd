import { readdirSync } from "node:fs";

const DATA = ["codec", "storage", "shuffle"];
const BELOW_RUNTIME = [...DATA, "closure", "broadcast-accumulators", "scheduler", "rdd-core", "io"];
const CONNECTORS = readdirSync("packages").filter((folder) => folder.startsWith("io-"));

/** The one cycle that is allowed: objects hold functions, which capture objects, so their walks call each other. */
const CLOSURE_WALK = "^packages/closure/src/capture/(walk|objects|functions|classes|narrowing|super)\\.ts$";

/** What the source of each package or app may import of the others. */
const MAY_IMPORT = {
  codec: [],
  closure: ["codec"],
  scheduler: [],
  storage: ["codec"],
  shuffle: ["codec", "storage"],
  "broadcast-accumulators": ["codec"],
  "rdd-core": DATA,
  io: [...DATA, "rdd-core"],
  ...Object.fromEntries(CONNECTORS.map((folder) => [folder, ["codec", "io"]])),
  "io-arrow": ["io"],
  "io-avro": ["io"],
  runtime: BELOW_RUNTIME,
  cluster: ["codec", "closure", "storage", "rdd-core", "runtime"],
  ui: ["codec", "io", "runtime"],
  rddjs: [...BELOW_RUNTIME, "runtime", "cluster", "ui"],
  cli: ["io", "rdd-core", "runtime", "cluster", "ui", "rddjs"],
  // These are not published, and use rddjs as a user would.
  examples: ["rddjs", "io-sql"],
  docs: ["rddjs"],
  spec: ["rddjs"],
  runners: ["rddjs"],
  interop: ["rddjs", ...CONNECTORS],
  bench: ["rddjs", "io-sql", "scheduler", "rdd-core", "runtime", "examples", "interop"],
};

function directionRule(parent, folder) {
  const allowed = MAY_IMPORT[folder];
  if (allowed === undefined) throw new Error(`Add ${parent}/${folder} to the table in .dependency-cruiser.mjs.`);
  return {
    name: `${folder}-imports-only-what-is-below-it`,
    from: { path: `^${parent}/${folder}/src/` },
    to: { path: "^(packages|apps|scripts)/", pathNot: `^(packages|apps)/(${[folder, ...allowed].join("|")})/` },
  };
}

const rules = [
  ...["packages", "apps"].flatMap((parent) => readdirSync(parent).map((folder) => directionRule(parent, folder))),
  { name: "no-cycles", from: {}, to: { circular: true, via: { pathNot: CLOSURE_WALK } } },
  {
    name: "io-needs-only-the-types-of-rdd-core",
    from: { path: "^packages/io/src/" },
    to: { path: "^packages/rdd-core/", dependencyTypesNot: ["type-only"] },
  },
  {
    name: "arrow-and-avro-use-only-the-public-contract",
    from: { path: "^packages/io-(arrow|avro)/src/" },
    to: { path: "^packages/io/dist/internal" },
  },
  { name: "imports-resolve", from: {}, to: { couldNotResolve: true } },
  {
    name: "other-packages-only-by-name",
    from: { path: "^((?:packages|apps)/[^/]+)/" },
    to: { dependencyTypes: ["local"], pathNot: "^$1/" },
  },
  {
    // The root has every runtime dependency too, so an undeclared one would work here and fail for users.
    name: "published-code-declares-its-dependencies",
    from: { path: "^(packages/[^/]+|apps/(cli|ui))/src/" },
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
