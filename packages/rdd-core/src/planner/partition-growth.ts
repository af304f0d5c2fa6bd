// A union adds its inputs' partitions, and a shuffle keeps their number, so a loop of the two doubles it in each round.
import { warnOnce } from "@rddjs/codec/internal";
import type { Session } from "./session";
import type { StagePlan } from "./stage-plan";

const MIN_ROUNDS = 3;
const MIN_PARTITIONS = 100;
/** Less than this takes no longer to compute than its task takes to start. */
const FEW_BYTES = 2 ** 16;

/** By call site: the partitions of its latest shuffle, and how often in a row that has grown. */
const histories = new WeakMap<Session, Map<string, { readonly width: number; readonly rounds: number }>>();

/** For a map stage that has ended. */
export function warnOfGrowth(stage: StagePlan, bytesWritten: () => number, session: Session): void {
  const { shuffleWidth: width, steps } = stage;
  if (width === undefined || !steps.some(({ op }) => op.kind === "append" || op.kind === "cartesian")) return;
  const { operation, site } = stage.originOf();
  const bySite = histories.get(session) ?? histories.set(session, new Map()).get(session)!;
  const before = bySite.get(site);
  if (before?.width === width) return;
  const rounds = before !== undefined && width >= 1.5 * before.width ? before.rounds + 1 : 0;
  bySite.set(site, { width, rounds });
  if (rounds < MIN_ROUNDS || width < MIN_PARTITIONS || bytesWritten() > FEW_BYTES * width) return;
  warnOnce(
    "RDDJS_PARTITIONS_GROW",
    site,
    `${operation} at ${site} has multiplied its partitions ${rounds} times in a row, to ${width}, while its rows stay few. ` +
      `A union adds up the partitions of its inputs, and a shuffle keeps their number. Give ${operation} a number of ` +
      `partitions, or set defaultParallelism.`,
  );
}
