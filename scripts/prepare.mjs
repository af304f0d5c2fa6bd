// npm runs this when it installs rddjs from a git URL, and then packs the root's dist/.
// It is plain JavaScript, because node_modules may be missing.
import { execSync } from "node:child_process";
import { existsSync } from "node:fs";
import { basename } from "node:path";

if (!basename(process.env.npm_execpath ?? "").startsWith("pnpm")) {
  // pnpm would obey the settings that npm passes down: fetch binaries for every platform, or leave out the build tools.
  const inherited = /^(npm_config_(force|global|location|prefix|omit|only|production|dry_run)|NODE_ENV)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));
  // For a git URL, npm has just installed the root's dependencies, which are enough. A working clone is pnpm's.
  const isFreshClone = existsSync("node_modules/rolldown") && !existsSync("node_modules/.pnpm");
  const build = isFreshClone ? "tsx scripts/build-for-root.mts" : "npm run -s setup";
  execSync(`${build} && tsx scripts/assemble-root.mts`, { env, stdio: ["ignore", 2, 2] });
}
