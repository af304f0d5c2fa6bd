// An `/internal` entry may change in any release, so a package that imports one must depend on that exact version.
import { fs, glob, path } from "zx";
import { publicPackages } from "./workspace.mts";

for (const { directory, manifest } of publicPackages()) {
  const sources = glob
    .sync("src/**/*.ts", { cwd: directory })
    .map((file) => fs.readFileSync(path.join(directory, file), "utf8"));
  const imported = new Set(Array.from(sources.join().matchAll(/"(@rddjs\/[\w-]+)\/internal"/g), ([, name]) => name));
  for (const name of imported) {
    if (name === manifest.name || manifest.dependencies?.[name] === "workspace:*") continue;
    console.error(`${manifest.name} imports ${name}/internal, so it must depend on "${name}": "workspace:*".`);
    process.exitCode = 1;
  }
}
