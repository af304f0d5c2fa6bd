// The ways of running a program that must not change its answer. Each entry gets a law of its own.
import type { RDDContext } from "rddjs";
import { openContext, openLocalContext } from "../contexts";

export interface Setting {
  readonly name: string;
  /** How many programs a slow run tries. */
  readonly programs: number;
  readonly open: () => RDDContext;
}

export const SETTINGS: Setting[] = [
  { name: "batches of 1 row", programs: 30, open: () => openContext({}, { batchRows: 1 }) },
  { name: "batches of 3 rows", programs: 30, open: () => openContext({}, { batchRows: 3 }) },
  { name: "a budget that spills every row", programs: 50, open: () => openContext({}, { operatorBytes: 1 }) },
  {
    name: "a budget that spills now and then",
    programs: 50,
    open: () => openContext({}, { batchRows: 2, operatorBytes: 6000 }),
  },
  { name: "no optimization", programs: 20, open: () => openContext({ optimize: false }) },
  { name: "a LocalContext", programs: 50, open: () => openLocalContext() },
  { name: "a LocalContext that spills", programs: 20, open: () => openLocalContext({ memory: 6000 }) },
  { name: "1 executor process", programs: 20, open: () => openContext({ master: "local[1]" }) },
  { name: "3 executor processes", programs: 20, open: () => openContext({ master: "local[3]" }) },
  {
    name: "2 executor processes, small batches and a tiny budget",
    programs: 20,
    open: () => openContext({ master: "local[2]" }, { batchRows: 3, operatorBytes: 2000 }),
  },
];
