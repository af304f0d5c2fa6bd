import { describeType, RDDError, type StructType } from "@rddjs/codec/internal";
import { Batch } from "@rddjs/storage/internal";
import { descriptionText } from "../display/description";
import { fieldsOf } from "../display/fields";
import { drain } from "../exec/flow";
import type { Operator } from "../exec/operator";
import { resolve } from "../planner/resolve";
import { sourceRowType } from "../planner/row-sources";
import { FieldSummary, type FieldDescription, type FieldState } from "../statistics/field-summary";
import { summarizeInTwoSteps, type Action } from "./action";

/** Each takes up to 150 KB. */
const MAX_FIELDS = 500;

/** Of a partition: its number of rows, or the state of a field. */
type Part = number | readonly [name: string, state: FieldState];

export const describeRows: Operator<"describe"> = {
  *flow({ args: { declared, merges }, read }) {
    const [summaries, types] = [new Map<string, FieldSummary>(), new Map(declared)];
    const summaryOf = (name: string): FieldSummary => {
      if (!summaries.has(name) && summaries.set(name, new FieldSummary(types.get(name))).size > MAX_FIELDS)
        throw new RDDError("INVALID_ROW", `The rows have over ${MAX_FIELDS} fields. Pick some of them with map first.`);
      return summaries.get(name)!;
    };
    let count = 0;
    // The fields of the last row, since most rows have the same.
    const [names, inOrder] = [[] as string[], [] as FieldSummary[]];
    const addRow = (row: unknown): void => {
      const fields = fieldsOf(row);
      let place = 0;
      for (const name in fields) {
        if (names[place] !== name) [names[place], inOrder[place]] = [name, summaryOf(name)];
        inOrder[place++].add(fields[name]);
      }
      count++;
    };
    const addPart = (part: Part): void =>
      typeof part === "number" ? void (count += part) : summaryOf(part[0]).merge(part[1]);
    yield* drain(read(), (batch) =>
      merges ? (batch.rows() as Part[]).forEach(addPart) : batch.rows().forEach(addRow),
    );
    if (!merges) yield Batch.of([count]);
    for (const [name, summary] of summaries)
      yield Batch.of([merges ? summary.describe(name, count) : [name, summary.state()]]);
  },
};

function declaredTypes(type: StructType | undefined): [string, { name: string; isNumeric: boolean }][] {
  return (type?.fields ?? []).flatMap(({ name, type: field }) => {
    if (["mixed", "struct", "list", "map"].includes(field.kind)) return [];
    const isNumeric = ["integer", "float", "decimal"].includes(field.kind);
    return [[name, { name: describeType({ ...field, nullable: false }), isNumeric }]];
  });
}

export async function describe(action: Action): Promise<FieldDescription[]> {
  const { node, runner } = action;
  const declared = declaredTypes(
    await sourceRowType(await resolve(node, runner), runner.session, { purpose: "describe" }),
  );
  const fields = (await summarizeInTwoSteps(action, {
    kind: "describe",
    declared,
    merges: false,
  })) as FieldDescription[];
  return Object.defineProperty(fields, Symbol.for("nodejs.util.inspect.custom"), {
    value: () => descriptionText(fields),
  });
}
