import { OptionDefaults } from "typedoc";

// A broken link or an undocumented export fails the build. Types that only a signature names stay out of the public entries on purpose.
const validation = { invalidLink: true, notExported: false, notDocumented: true };

/** A guide is listed under its heading, not its path. */
function titleGuides(app) {
  app.converter.on("createDocument", (_, guide) => {
    guide.name = /^# (.+)/.exec(guide.content[0]?.text ?? "")?.[1] ?? guide.name;
  });
}

export default {
  plugin: [titleGuides],
  headings: { readme: false },
  name: "rddjs",
  out: "site",
  entryPointStrategy: "packages",
  entryPoints: ["../../packages/*", "../ui"],
  packageOptions: {
    entryPoints: ["src/index.ts"],
    excludeInternal: true,
    excludePrivate: true,
    disableSources: true,
    validation,
    // The fields of an inline type share its comment. `npm run lint` checks the properties of rddjs.
    requiredToBeDocumented: ["Class", "Interface", "TypeAlias", "Function", "Variable", "Method", "Accessor"],
  },
  requiredToBeDocumented: [],
  readme: "../../README.md",
  projectDocuments: ["../../docs/*.md", "../../CONTRIBUTING.md", "../{cli,docs,examples,interop}/README.md"],
  validation,
  highlightLanguages: [...OptionDefaults.highlightLanguages, "scala", "python"],
  treatWarningsAsErrors: true,
  logLevel: "Warn",
};
