import type { Receipt } from "@rddjs/io/internal";
import type { MapOutputSummary } from "@rddjs/shuffle/internal";
import type { SideData } from "./side-data";

/** What an entry's data is. `dataBytes` of it begin the file. */
export type EntryData =
  | { readonly kind: "mapOutput"; readonly summary: MapOutputSummary }
  /** Frames, in chunks that end at these offsets. */
  | { readonly kind: "result"; readonly ends: readonly number[] }
  /** Frames, whose lines name a split by its place among the entry's scans. */
  | { readonly kind: "block" }
  /** The bytes of each part in turn. */
  | { readonly kind: "parts"; readonly receipts: readonly Receipt[] };

export interface Contents {
  readonly data: EntryData;
  readonly dataBytes: number;
  readonly side: SideData;
}
