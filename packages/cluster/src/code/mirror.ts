import { modulesFolderIn } from "@rddjs/closure/internal";
import type { ShippedCode } from "@rddjs/runtime/internal";
import { lstatSync, mkdirSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import type { Delivery, PackageLink, Welcome } from "../wire/protocol";
import { unpack } from "./archive";
import { readCached, writeCached } from "./archive-cache";

/** On a worker: copies of the driver's packages, each beside links to the very versions that it uses there. */
export class Mirror {
  private readonly project: string;

  constructor(
    private readonly directory: string,
    private readonly download: (hash: string) => Promise<Buffer>,
  ) {
    mkdirSync((this.project = join(directory, "project")), { mode: 0o700 });
  }

  codeFor({ root, name, file }: NonNullable<Welcome["executorMain"]>): ShippedCode {
    return { executorMain: join(this.copyOf(root, name), file), packageMirror: this.directory, project: this.project };
  }

  async install({ packages, project }: Delivery): Promise<void> {
    const archives = packages.map(({ hash }) => readCached(hash) ?? this.downloadAndKeep(hash));
    for (const [i, { root, name, dependencies }] of packages.entries()) {
      unpack(await archives[i], this.copyOf(root, name));
      for (const dependency of dependencies) this.link(modulesFolderIn(this.directory, root), dependency);
      // Heartbeats must go on.
      await nextTurn();
    }
    for (const dependency of project) this.link(join(this.project, "node_modules"), dependency);
  }

  private async downloadAndKeep(hash: string): Promise<Buffer> {
    const archive = await this.download(hash);
    writeCached(hash, archive);
    return archive;
  }

  private copyOf(root: string, name: string): string {
    return join(modulesFolderIn(this.directory, root), name);
  }

  private link(modules: string, { specifier, root, name }: PackageLink): void {
    const path = join(modules, specifier);
    if (lstatSync(path, { throwIfNoEntry: false }) !== undefined) return;
    mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
    symlinkSync(this.copyOf(root, name), path, "junction");
  }
}
