// Warns when tasks use a package that the driver set up and the executors did not. An executor sends a snapshot of
// each package before its first use, and the driver compares its own copy with that whenever a stage starts.
import {
  installation,
  rowClassNeeds,
  sender,
  type Needs,
  type PackageSnapshot,
  type PackageUse,
} from "@rddjs/closure/internal";
import { warnOnce } from "@rddjs/codec/internal";
import { now, type Origin } from "@rddjs/rdd-core/internal";
import { relative } from "node:path";
import type { Launch } from "../protocol";
import type { CompiledPreload } from "./preload";
import type { Stage } from "./stages";

interface Watched {
  snapshot: PackageSnapshot | undefined;
  /** The entries that the snapshot was asked for, as JSON. */
  readonly entries: Set<string>;
  /** The actions that it has been compared for, by call site. */
  readonly sites: Set<string>;
  /** Until then, an action that comes round again in a loop is spared a comparison. */
  restUntil: number;
  changes: readonly string[];
}

interface Use extends PackageUse {
  readonly origin: Origin | undefined;
}

/** In a loop, comparisons take at most about a twentieth of the time. */
const REST_PER_MS = 20;
const MAX_NAMED = 3;

function explain({ name, version }: PackageUse, changes: readonly string[]): string {
  const what = changes.slice(0, MAX_NAMED).join(", ") + (changes.length > MAX_NAMED ? ", …" : "");
  const subject =
    version === undefined ? `the preloaded module ${relative(process.cwd(), name)}` : `the package ${name}`;
  return (
    `The driver set up ${subject} (${what}), but executors load it afresh, so tasks do not see that. ` +
    `Move the set-up into a module, import it, and name it in the RDDContext's options, as in preload: ["./setup.ts"].`
  );
}

export class PackageCheck {
  private readonly watched = new Map<string, Watched>();
  private readonly uses = new WeakMap<Stage, Use[]>();
  /** The running stages that wait for a snapshot, with the call sites of their actions. */
  private readonly waiting = new Map<Stage, string>();

  constructor(private readonly preload: () => CompiledPreload | undefined) {}

  startStage(stage: Stage, actionSite: string): void {
    const uses = this.usesOf(stage);
    if (uses.length === 0) return;
    for (const { root, entries } of uses) {
      const watched = this.watched.get(root) ?? {
        entries: new Set(),
        sites: new Set(),
        restUntil: 0,
        changes: [],
        snapshot: undefined,
      };
      this.watched.set(root, watched);
      const known = watched.entries.size;
      for (const entry of entries) watched.entries.add(JSON.stringify(entry));
      if (watched.entries.size > known) watched.snapshot = undefined;
    }
    this.waiting.set(stage, actionSite);
    this.review(stage, actionSite);
  }

  endStage(stage: Stage): void {
    this.waiting.delete(stage);
  }

  /** What to ask of an executor that is about to run a task of this stage. */
  requestFor(stage: Stage): Launch["describe"] {
    if (!this.waiting.has(stage)) return undefined;
    const packages = this.usesOf(stage).filter(({ root }) => this.watched.get(root)!.snapshot === undefined);
    return { packages, installation };
  }

  receive(snapshots: readonly PackageSnapshot[]): void {
    for (const snapshot of snapshots) {
      const watched = this.watched.get(snapshot.root)!;
      if (watched.snapshot === undefined) watched.sites.clear();
      watched.snapshot ??= snapshot;
    }
    for (const [stage, actionSite] of this.waiting) this.review(stage, actionSite);
  }

  /** For the error of a task of this stage. */
  explanationsFor(stage: Stage): string[] {
    const notes = (this.uses.get(stage) ?? []).flatMap((use) => {
      const changes = this.watched.get(use.root)?.changes ?? [];
      return changes.length === 0 ? [] : explain(use, changes);
    });
    return [...new Set(notes)];
  }

  private review(stage: Stage, actionSite: string): void {
    const uses = this.usesOf(stage);
    if (uses.some(({ root }) => this.watched.get(root)!.snapshot === undefined)) return;
    this.waiting.delete(stage);
    for (const use of uses) {
      const watched = this.watched.get(use.root)!;
      const started = now();
      if (!watched.sites.has(actionSite) || started > watched.restUntil || use.patches.length > 0) {
        watched.sites.add(actionSite);
        watched.changes = sender().changesIn(use, watched.snapshot!);
        watched.restUntil = now() + REST_PER_MS * (now() - started);
      }
      if (watched.changes.length === 0) continue;
      const user = use.origin ? `${use.origin.operation} at ${use.origin.site} uses it.` : "Rows hold its instances.";
      warnOnce("RDDJS_PACKAGE_CHANGED", `${use.root} ${use.origin?.site}`, `${explain(use, watched.changes)} ${user}`);
    }
  }

  private usesOf(stage: Stage): Use[] {
    let uses = this.uses.get(stage);
    if (uses !== undefined) return uses;
    const preload = this.preload();
    const find = (needs: readonly Needs[], origin?: Origin): Use[] =>
      needs.length === 0
        ? []
        : sender()
            .packagesUsedBy(needs, preload?.packages ?? [])
            .map((use) => ({ ...use, origin }));
    const called = stage.needs.flatMap(({ needs, origin }) => find(needs, origin));
    const ofRows = find(rowClassNeeds()).filter(({ root }) => !called.some((use) => use.root === root));
    uses = [...called, ...ofRows].filter(({ version }) => version !== undefined || preload?.isSymmetric);
    this.uses.set(stage, uses);
    return uses;
  }
}
