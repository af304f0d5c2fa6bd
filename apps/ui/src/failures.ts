import type { RecordFields } from "@rddjs/runtime/internal";

const MAX_GROUPS = 20;

export interface Failure {
  readonly task: Omit<RecordFields["taskStart"], "stageId">;
  readonly error: string;
}

/** Errors are alike if they come from one place, and their first lines differ only in numbers and quoted text. */
function kindOf(error: string): string {
  const firstLine = error.split("\n", 1)[0].replace(/"[^"]*"|'[^']*'|\w*\d\w*/g, "#");
  return `${firstLine}${/^\s+at .*/m.exec(error)?.[0] ?? ""}`;
}

/** The failed tasks of a stage. */
export class Failures {
  /** The one that failed the stage. */
  fatal: Failure | undefined;
  /** Each has the first of its kind. */
  readonly groups = new Map<string, Failure & { count: number }>();

  add(failure: Failure): void {
    const kind = kindOf(failure.error);
    const group = this.groups.get(kind);
    if (group !== undefined) group.count++;
    else if (this.groups.size < MAX_GROUPS) this.groups.set(kind, { ...failure, count: 1 });
  }

  /** How many are like this one, with itself. */
  countLike({ error }: Failure): number {
    return this.groups.get(kindOf(error))?.count ?? 1;
  }

  /** Those that are unlike the fatal one. */
  others(): (Failure & { count: number })[] {
    const fatalKind = this.fatal && kindOf(this.fatal.error);
    return [...this.groups].flatMap(([kind, group]) => (kind === fatalKind ? [] : group));
  }
}
