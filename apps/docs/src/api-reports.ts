// Writes each package's public surface to api/NAME.api.md in its folder, and what it offers the other packages to
// api/NAME.internal.api.md, so that a change to either shows in review.
// With --check it writes nothing there, and fails if a report is out of date.
import { existsSync, mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { Extractor, ExtractorConfig, ExtractorLogLevel } from "@microsoft/api-extractor";
import { packages, root, type Package } from "./packages.ts";

const checkOnly = process.argv.includes("--check");

function configFor({ folder, directory: projectFolder, entry }: Package, scratch: string): ExtractorConfig {
  const isPublic = !folder.endsWith(".internal");
  const reportFolder = join(projectFolder, "api");
  if (!checkOnly) mkdirSync(reportFolder, { recursive: true });
  const compilerOptions = { strict: true, skipLibCheck: true, module: "node16", target: "esnext", types: ["node"] };
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(projectFolder, "package.json"),
    configObject: {
      projectFolder,
      mainEntryPointFilePath: entry,
      // What a package re-exports from another is part of its own promise.
      bundledPackages: isPublic ? ["@rddjs/*"] : [],
      compiler: { overrideTsconfig: { compilerOptions, files: [entry] } },
      newlineKind: "lf",
      apiReport: {
        enabled: true,
        reportFolder,
        reportTempFolder: scratch,
        reportFileName: folder,
        includeForgottenExports: isPublic,
      },
      messages: { compilerMessageReporting: { default: { logLevel: ExtractorLogLevel.Error } } },
    },
  });
}

const entries = packages.flatMap((one) => {
  const internal = Object.entries({ internal: "internal", light: "light.internal" }).map(([file, name]) => ({
    ...one,
    folder: `${one.folder}.${name}`,
    entry: join(one.directory, `dist/${file}.d.ts`),
  }));
  return [one, ...internal.filter(({ entry }) => existsSync(entry))];
});
const scratch = mkdtempSync(join(tmpdir(), "rddjs-api-"));
try {
  for (const one of entries) {
    const result = Extractor.invoke(configFor(one, scratch), {
      localBuild: !checkOnly,
      messageCallback: (message) => (message.handled = message.logLevel !== ExtractorLogLevel.Error),
    });
    if (result.apiReportChanged) {
      const report = relative(root, join(one.directory, `api/${one.folder}.api.md`));
      console.log(checkOnly ? `${report} is out of date. If that is meant, run npm run api.` : `Wrote ${report}`);
    }
    if (result.errorCount > 0 || (checkOnly && result.apiReportChanged)) process.exitCode = 1;
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
