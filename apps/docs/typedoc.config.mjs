import { existsSync } from "node:fs";
import { join } from "node:path";
import { OptionDefaults } from "typedoc";

const root = join(import.meta.dirname, "../..");
// A broken link fails the build. Types that only a signature names stay out of the public entries on purpose.
const validation = { invalidLink: true, notExported: false };

/** RDD is written as layers of classes that users cannot name, so its page shows their members as its own. */
function flattenRdd(app) {
  app.converter.on("end", ({ project }) => {
    const rdd = project.getChildByName("RDD");
    if (rdd === undefined) return;
    rdd.extendedTypes = rdd.typeHierarchy = undefined;
    rdd.traverse(function disinherit(member) {
      member.inheritedFrom = undefined;
      member.traverse(disinherit);
    });
  });
}

export default {
  plugin: [flattenRdd],
  name: "rddjs",
  out: "site",
  entryPointStrategy: "packages",
  entryPoints: ["../../packages/*"],
  packageOptions: {
    entryPoints: ["src/index.ts"],
    excludeInternal: true,
    excludePrivate: true,
    disableSources: true,
    validation,
  },
  readme: existsSync(join(root, "README.md")) ? "../../README.md" : "none",
  projectDocuments: existsSync(join(root, "docs")) ? ["../../docs/*.md"] : [],
  validation,
  highlightLanguages: [...OptionDefaults.highlightLanguages, "scala", "python"],
  treatWarningsAsErrors: true,
  logLevel: "Warn",
};
