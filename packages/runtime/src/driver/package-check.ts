// Warns when tasks use a package that the driver set up and the executors did not. An executor sends a snapshot of
// each package after its first use, and the driver compares its own copy with that whenever a stage starts.
import {
  installation,
  definedClasses,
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
  /** How many more snapshots to ask for. */
  chances: number;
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
/** A task with no rows leaves out what a package sets up at its first use, so a difference gets more chances. */
const SNAPSHOTS = 6;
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
  private readonly running = new Set<Stage>();

  constructor(private readonly preload: () => CompiledPreload | undefined) {}

  startStage(stage: Stage, actionSite: string): void {
    for (const use of this.usesOf(stage)) {
      const watched = this.watch(use);
      if (!watched.sites.has(actionSite) || now() > watched.restUntil || use.patches.length > 0) this.compare(use);
      watched.sites.add(actionSite);
      this.running.add(stage);
    }
    this.warn(stage, false);
  }

  endStage(stage: Stage): void {
    if (this.running.delete(stage)) this.warn(stage, true);
  }

  /** What to ask of an executor that is about to run a task of this stage. */
  requestFor(stage: Stage): Launch["describe"] {
    if (!this.running.has(stage)) return undefined;
    const packages = this.usesOf(stage).filter(({ root }) => this.watched.get(root)!.chances > 0);
    return packages.length === 0 ? undefined : { packages, installation };
  }

  receive(snapshots: readonly PackageSnapshot[]): void {
    const uses = [...this.running].flatMap((stage) => this.usesOf(stage));
    for (const snapshot of snapshots) {
      const [watched, use] = [this.watched.get(snapshot.root)!, uses.find(({ root }) => root === snapshot.root)];
      if (watched.chances === 0 || use === undefined) continue;
      watched.snapshot = snapshot;
      this.compare(use);
      watched.chances = watched.changes.length === 0 ? 0 : watched.chances - 1;
    }
    for (const stage of this.running) this.warn(stage, false);
  }

  /** For the error of a task of this stage. */
  explanationsFor(stage: Stage): string[] {
    const notes = (this.uses.get(stage) ?? []).flatMap((use) => {
      const changes = this.watched.get(use.root)?.changes ?? [];
      return changes.length === 0 ? [] : explain(use, changes);
    });
    return [...new Set(notes)];
  }

  private watch({ root, entries }: Use): Watched {
    const unseen = { snapshot: undefined, chances: SNAPSHOTS, changes: [] };
    const watched = this.watched.get(root) ?? { ...unseen, entries: new Set(), sites: new Set(), restUntil: 0 };
    const known = watched.entries.size;
    for (const entry of entries) watched.entries.add(JSON.stringify(entry));
    this.watched.set(root, watched);
    return watched.entries.size > known ? Object.assign(watched, unseen) : watched;
  }

  private compare(use: Use): void {
    const [watched, started] = [this.watched.get(use.root)!, now()];
    if (watched.snapshot === undefined) return;
    watched.changes = sender().changesIn(use, watched.snapshot);
    watched.restUntil = now() + REST_PER_MS * (now() - started);
  }

  private warn(stage: Stage, hasEnded: boolean): void {
    for (const use of this.usesOf(stage)) {
      const { changes, chances } = this.watched.get(use.root)!;
      if (changes.length === 0 || (chances > 0 && !hasEnded)) continue;
      const user = use.origin ? `${use.origin.operation} at ${use.origin.site} uses it.` : "Rows hold its instances.";
      warnOnce("RDDJS_PACKAGE_CHANGED", `${use.root} ${use.origin?.site}`, `${explain(use, changes)} ${user}`);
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
    const ofRows = find(definedClasses().map(({ needs }) => needs)).filter(
      ({ root }) => !called.some((use) => use.root === root),
    );
    uses = [...called, ...ofRows].filter(({ version }) => version !== undefined || preload?.isSymmetric);
    this.uses.set(stage, uses);
    return uses;
  }
}
