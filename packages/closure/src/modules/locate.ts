// Finds a sender's package or file on this machine.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { ClosureError } from "../closure-error";
import type { PackageFile } from "../plan";
import { copiesOf, manifestAt, projectFolders } from "./packages";
import { mirroredRoot } from "./used-packages";

/** Two processes with the same one see the same files. */
export const installation = __dirname;

const foundRoots = new Map<string, string>();

function search({ name, version, root }: PackageFile): string {
  let other: string | undefined;
  for (const copy of copiesOf(name, [...projectFolders(), installation], () => true)) {
    if ((manifestAt(copy)?.version ?? "") === version) return copy;
    other ??= manifestAt(copy)?.version;
  }
  if (manifestAt(root)?.name === name && (manifestAt(root)?.version ?? "") === version) return root;
  throw new ClosureError(
    `A shipped function needs ${name}@${version}, but ${other ? `only version ${other}` : "no such package"} is ` +
      `installed under ${process.cwd()}. Install the same packages wherever functions run.`,
  );
}

/** The path of a sender's file on this machine. */
export function locate(target: PackageFile, senderInstallation: string): string {
  if (senderInstallation === installation && existsSync(target.root)) return join(target.root, target.file);
  if (target.name === "") return join(process.cwd(), target.file);
  const mirrored = mirroredRoot(target.root, target.name);
  if (mirrored !== undefined && existsSync(mirrored)) return join(mirrored, target.file);
  const key = `${target.name}@${target.version}`;
  if (!foundRoots.has(key)) foundRoots.set(key, search(target));
  return join(foundRoots.get(key)!, target.file);
}
