import { existsSync } from "node:fs";
import { join } from "node:path";

const root = join(import.meta.dirname, "../..");
// A broken link fails the build. Types that only a signature names stay out of the public entries on purpose.
const validation = { invalidLink: true, notExported: false };

export default {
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
  treatWarningsAsErrors: true,
  logLevel: "Warn",
};
