import { RDDError } from "./errors";

/** The releases whose `require` loads ES modules. `engines` says the same in every manifest. */
function isSupportedNode(version: string): boolean {
  const [major, minor] = version.split(".").map(Number);
  return major === 20 ? minor >= 19 : major === 22 ? minor >= 12 : major > 22;
}

/** Refuses a runtime that cannot capture functions or run executors. `needer` begins the message. */
export function checkRuntime(needer: string): void {
  // Bun and Deno give a version of Node too.
  const { bun, deno, node } = process.versions;
  const other = bun ? `Bun ${bun}` : deno ? `Deno ${deno}` : undefined;
  if (other === undefined && isSupportedNode(node)) return;
  const remedy = other ? "Run the program with node, or with npx rddjs submit." : "Install a later Node.";
  throw new RDDError(
    "UNSUPPORTED_RUNTIME",
    `${needer} needs Node 20.19 or a later 20, or 22.12 or later, but this is ${other ?? `Node ${node}`}. ${remedy}`,
  );
}
