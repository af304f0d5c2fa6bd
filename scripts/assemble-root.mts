// Makes the root, which is what a git URL installs, stand in for the `rddjs` package: dist/ is that package's own,
// with the other built packages in a node_modules inside it.
import { fs, path } from "zx";
import { subpathFolders, facadeAndItsPackages, root } from "./workspace.mts";

const dist = path.join(root, "dist");
const [facade, ...others] = facadeAndItsPackages();

fs.rmSync(dist, { recursive: true, force: true });
fs.cpSync(path.join(facade.directory, "dist"), dist, { recursive: true });
for (const { directory, manifest } of others) {
  for (const entry of ["package.json", ...(manifest.files ?? [])]) {
    fs.cpSync(path.join(directory, entry), path.join(dist, "node_modules", manifest.name, entry), { recursive: true });
  }
}
for (const folder of subpathFolders()) {
  fs.writeFileSync(path.join(dist, `${folder}.js`), `module.exports = require("@rddjs/${folder}");\n`);
  fs.writeFileSync(path.join(dist, `${folder}.d.ts`), `export * from "@rddjs/${folder}";\n`);
}
