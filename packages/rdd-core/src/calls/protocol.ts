// `mapAsync` and `mapBatches` call a function that is slow, paid for or limited. The `task` folder makes the calls. What
// tasks must agree on is in the driver (`driver`): rate limits, memos, and where earlier passes left their results.
// A pass is one computation of one partition of such a step. This file has what the two sides say, as plain data.
import type { ErrorCode } from "@rddjs/codec/internal";

/** What a pass has done so far. */
export interface CallCounts {
  rows: number;
  /** Every try counts. */
  calls: number;
  retries: number;
  memoHits: number;
}

/** A rate limit as tasks know it: no `windowMs` holds more than `capacity`. */
export interface Quota {
  readonly id: number;
  readonly capacity: number;
  readonly windowMs: number;
}

/** For each key that was asked about, the length of its value in `bytes`, or `MISSING` or `BUSY`. */
export interface MemoValues {
  readonly lengths: Int32Array;
  readonly bytes: Uint8Array;
}

/** In the answer to a claim, the task is now the one to make that call. */
export const MISSING = -1;
/** Another call for that key is in flight. */
export const BUSY = -2;

/** `keys` are digests of `KEY_BYTES` characters, end to end. */
interface MemoKeys {
  readonly dir: string;
  readonly keys: string;
}

interface Exchanges {
  /** Gives the journals of earlier passes, as files in the task's scratch directory. `journal` names this one's. */
  open: [{ readonly journal: string; readonly rddId: number; readonly partition: number }, readonly string[]];
  progress: [{ readonly journal: string; readonly counts: CallCounts; readonly end?: PassEnd }, void];
  /** Waits for a turn, and gives the id of a permit. */
  acquire: [{ readonly limitId: number; readonly weight: number }, number];
  /** The permit's call has reached its service by now. */
  spend: [{ readonly permitId: number }, void];
  pause: [{ readonly limitId: number; readonly ms: number }, void];
  /** It may answer for only the first keys. */
  lookUp: [MemoKeys, MemoValues];
  /** Waits while there is nothing to do but wait for other calls. */
  claim: [MemoKeys, MemoValues];
  store: [MemoKeys & MemoValues, void];
  release: [MemoKeys, void];
}

export interface PassEnd {
  /** Whether it gave all its rows. */
  readonly isComplete: boolean;
  readonly hasJournal: boolean;
  /** Why some results are not in the journal. */
  readonly gap: string | undefined;
  /** Whether a row differed from the one that an earlier pass had in its place. */
  readonly sawOtherRows: boolean;
}

export type RequestKind = keyof Exchanges;
export type CallRequest<K extends RequestKind = RequestKind> = { [P in K]: { readonly kind: P } & Exchanges[P][0] }[K];
export type AnswerTo<K extends RequestKind> = Exchanges[K][1];

export interface Envelope {
  readonly taskId: number;
  /** Undefined if it wants no answer. */
  readonly id: number | undefined;
  readonly request: CallRequest;
}

export interface Reply {
  readonly id: number;
  readonly answer?: unknown;
  readonly error?: { readonly code: ErrorCode; readonly message: string };
}
