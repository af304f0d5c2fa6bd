// A copy of ./ordinary-project, with the real packages that it names. They are installed once, outside the checkout.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { homedir, tmpdir } from "node:os";
import { join } from "node:path";
import ts from "typescript";
import { isFull } from "../../../scripts/effort.mts";
import versions from "./ordinary-project/dependencies.json";

// libsql is a native addon with the same API, and comes built. The original takes minutes to compile.
const { libsql, ...others } = versions;
const dependencies = {
  ...others,
  "better-sqlite3": isFull ? "12.4.1" : `npm:libsql@${libsql}`,
};
const manifest = JSON.stringify({ type: "module", private: true, dependencies });

function installedPackages() {
  const cache = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "rddjs");
  const folder = join(
    cache,
    `packages-${createHash("sha256")
      .update(manifest + process.version)
      .digest("hex")
      .slice(0, 12)}`,
  );
  if (!existsSync(folder)) {
    mkdirSync(cache, { recursive: true });
    const partial = mkdtempSync(`${folder}-partial-`);
    writeFileSync(join(partial, "package.json"), manifest);
    // With Node's own headers, node-gyp downloads none.
    const prefix = join(process.execPath, "../..");
    const headers = existsSync(join(prefix, "include/node/node.h")) && {
      npm_config_nodedir: prefix,
      npm_config_build_from_source: "true",
    };
    execFileSync("npm", ["install", "--no-audit", "--no-fund", "--loglevel=error"], {
      cwd: partial,
      env: { ...process.env, ...headers },
    });
    renameSync(partial, folder);
  }
  return join(folder, "node_modules");
}

export function createOrdinaryProject() {
  const root = mkdtempSync(join(tmpdir(), "rddjs-ordinary-"));
  cpSync(join(__dirname, "ordinary-project"), root, { recursive: true });
  writeFileSync(join(root, "package.json"), manifest);
  writeFileSync(join(root, "tsconfig.json"), JSON.stringify({ compilerOptions: { paths: { "@/*": ["./src/*"] } } }));
  const packages = installedPackages();
  mkdirSync(join(root, "node_modules"));
  for (const name of readdirSync(packages)) symlinkSync(join(packages, name), join(root, "node_modules", name));
  symlinkSync(join(__dirname, "../node_modules/rddjs"), join(root, "node_modules/rddjs"));

  mkdirSync(join(root, "built"));
  for (const name of readdirSync(join(root, "src"))) {
    const source = readFileSync(join(root, "src", name), "utf8").replace('"@/', '"./');
    const compilerOptions = { module: ts.ModuleKind.ESNext, target: ts.ScriptTarget.ES2022 };
    writeFileSync(join(root, "built", name.replace(/ts$/, "js")), ts.transpile(source, compilerOptions));
  }
  return root;
}
