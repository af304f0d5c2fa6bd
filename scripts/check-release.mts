// A dry run of a release, in a copy of the manifests: a changeset for one package must version that one alone.
import assert from "node:assert/strict";
import { $, fs, glob, os, path } from "zx";
import { publicPackages, readManifest, root } from "./workspace.mts";

const RELEASED = "@rddjs/scheduler";

const copy = fs.mkdtempSync(path.join(os.tmpdir(), "rddjs-release-"));
try {
  const files = ["package.json", "pnpm-workspace.yaml", ".changeset/config.json", "{packages,apps}/*/package.json"];
  for (const file of glob.sync(files, { cwd: root })) fs.copySync(path.join(root, file), path.join(copy, file));
  fs.writeFileSync(path.join(copy, ".changeset/one.md"), `---\n"${RELEASED}": patch\n---\n\nA dry run.\n`);
  await $({
    cwd: copy,
    quiet: true,
  })`git init -q && node ${path.join(root, "node_modules/@changesets/cli/bin.js")} version`;
  const changed = publicPackages().filter(
    ({ directory, manifest }) =>
      readManifest(path.join(copy, path.relative(root, directory))).version !== manifest.version,
  );
  assert.deepEqual(
    changed.map(({ manifest }) => manifest.name),
    [RELEASED],
  );
  console.log("release of one package: ok");
} finally {
  fs.rmSync(copy, { recursive: true, force: true });
}
