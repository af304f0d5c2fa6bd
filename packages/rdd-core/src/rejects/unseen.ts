// Warns, as the program ends, of rejects that it never looked at.
import { atExit } from "../process-exit";

interface Collected {
  readonly site: string;
  readonly count: number;
}

const unseen = new Set<Collected>();
let withdraw: (() => void) | undefined;

function warn(): void {
  const places = Array.from(unseen, ({ site, count }) => `the rejects made at ${site}, which hold ${count}`);
  const message = `Rows were rejected, and the program never looked at ${places.join(", or at ")}. Read their count, or save their rows().`;
  // `emitWarning` waits for the next tick, which does not come.
  process.emit("warning", Object.assign(new Error(message), { name: "RDDWarning" }));
}

export function noteUnseen(rejects: Collected): void {
  unseen.add(rejects);
  withdraw ??= atExit(warn);
}

export function forgetUnseen(rejects: Collected): void {
  if (unseen.delete(rejects) && unseen.size === 0) withdraw = void withdraw?.();
}
