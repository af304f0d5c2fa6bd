// npm runs this when it installs rddjs from a git URL, and then packs the root's dist/.
// It is plain JavaScript, because the pnpm install that it starts replaces node_modules.
import { execSync } from "node:child_process";
import { basename } from "node:path";

if (!basename(process.env.npm_execpath ?? "").startsWith("pnpm")) {
  // pnpm would obey the settings that npm passes down: fetch binaries for every platform, or leave out the build tools.
  const inherited = /^(npm_config_(force|global|location|prefix|omit|only|production|dry_run)|NODE_ENV)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));
  execSync("npm run -s setup && tsx scripts/assemble-root.mts", { env, stdio: ["ignore", 2, 2] });
}
