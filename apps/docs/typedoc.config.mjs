import { OptionDefaults } from "typedoc";
import { GROUPS } from "./src/groups.ts";
import { site } from "./src/site/plugin.ts";

// A broken link or an undocumented export fails the build. Types that only a signature names stay out of the public entries on purpose.
const validation = { invalidLink: true, notExported: false, notDocumented: true };

const fpTs = (name) => [name, `https://gcanti.github.io/fp-ts/modules/${name}.ts.html`];

export default {
  plugin: [site],
  theme: "rddjs",
  customCss: "src/site/browser/site.css",
  headings: { readme: false, document: false },
  navigation: { includeGroups: true },
  includeHierarchySummary: false,
  name: "rddjs",
  out: "site",
  entryPointStrategy: "packages",
  entryPoints: ["../../packages/*", "../ui"],
  packageOptions: {
    entryPoints: ["src/index.ts"],
    excludeExternals: true,
    excludeInternal: true,
    excludePrivate: true,
    disableSources: true,
    // `npm run lint` checks the types.
    skipErrorChecking: true,
    groupOrder: ["Constructors", ...GROUPS, "Classes", "Functions", "Variables", "*"],
    sort: ["source-order"],
    externalSymbolLinkMappings: { "fp-ts": Object.fromEntries(["Monoid", "Option", "Ord"].map(fpTs)) },
    validation,
    // The fields of an inline type share its comment. `npm run lint` checks the properties of rddjs.
    requiredToBeDocumented: ["Class", "Interface", "TypeAlias", "Function", "Variable", "Method", "Accessor"],
  },
  requiredToBeDocumented: [],
  readme: "../../README.md",
  projectDocuments: ["../../docs/*.md", "../../CONTRIBUTING.md", "../{bench,cli,docs,examples,interop}/README.md"],
  validation,
  highlightLanguages: [...OptionDefaults.highlightLanguages, "scala", "python"],
  treatWarningsAsErrors: true,
  logLevel: "Warn",
};
