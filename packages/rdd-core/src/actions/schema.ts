import { containsType, inferRowType, nothingObserved, observeRows, schemaOf, type Schema } from "@rddjs/codec/internal";
import { resolve } from "../planner/resolve";
import { sourceRowType } from "../planner/row-sources";
import { emptyRddError, type Action } from "./action";
import { take } from "./collecting";

const SAMPLE_ROWS = 1000;

export async function getSchema(action: Action): Promise<Schema> {
  const { node, runner, origin } = action;
  const known = await sourceRowType(await resolve(node, runner), runner.session, { purpose: "describe" });
  if (known !== undefined && !containsType(known, ({ kind }) => kind === "mixed")) return schemaOf(known);
  const rows = await take(action, SAMPLE_ROWS);
  if (rows.length === 0) throw emptyRddError(origin);
  const seen = nothingObserved();
  observeRows(origin.operation, seen, rows);
  return schemaOf(inferRowType(origin.operation, seen, "tight"));
}
