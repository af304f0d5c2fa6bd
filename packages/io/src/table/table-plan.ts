// Decides, on the driver, which type a table is saved with: the option's, that of the files it joins, that of the table
// its rows came from, or one inferred from the rows.
import {
  fieldTypes,
  inferRowType,
  mapType,
  mergeObserved,
  mergeStructs,
  nothingObserved,
  RDDError,
  structOf,
  warnOnce,
  containsType,
  describeType,
  type Observed,
  type StructType,
} from "@rddjs/codec/internal";
import type { SinkSpec } from "../format-spec";
import { outputFormatOf } from "../format-table";

/** What the tasks of a table's save are told. */
export interface TablePlan {
  /** The type of the table that the rows came from, with the fields of its folders. */
  readonly sourceType?: StructType;
  /** The fields of the files. It is undefined for text whose rows decide. */
  readonly rowType?: StructType;
}

/** What the first pass found in a partition. */
export interface Inspection {
  readonly seen: Observed;
  /** The fields with a value that `sourceType` does not hold. */
  readonly misfits: readonly string[];
}

export function withoutFields(type: StructType, names: readonly string[]): StructType {
  return structOf(type.fields.filter(({ name }) => !names.includes(name)));
}

/** The type as files have it, less how rows hold its values. */
export function asStored(type: StructType): StructType {
  return mapType(type, (part) => ("heldAs" in part ? { ...part, heldAs: undefined } : part));
}

function inspectedType(
  spec: SinkSpec,
  sourceType: StructType | undefined,
  found: readonly Inspection[],
): StructType | undefined {
  const seen = found.reduce((all, { seen }) => mergeObserved(all, seen), nothingObserved());
  const source = sourceType && withoutFields(sourceType, spec.partitionBy);
  if (!outputFormatOf(spec).isTyped) {
    const names = [...seen.parts.keys()];
    return seen.kind === "null"
      ? source
      : structOf(names.map((name) => ({ name, type: { kind: "mixed", nullable: true } })));
  }
  const misfits = found.flatMap(({ misfits }) => misfits);
  const isMixed = ({ kind }: { kind: string }): boolean => kind === "mixed";
  const kept = structOf(
    source?.fields.filter(({ name, type }) => !misfits.includes(name) && !containsType(type, isMixed)) ?? [],
  );
  return seen.kind === "null" ? kept : inferRowType(spec.operation, seen, "loose", fieldTypes(kept));
}

/** The fields that two parts of one table cannot both have, described. */
export function conflictsBetween(existing: StructType, added: StructType): string[] {
  const before = fieldTypes(existing);
  const shown = (type: StructType["fields"][number]["type"]): string => describeType({ ...type, nullable: false });
  const merged = fieldTypes(mergeStructs(asStored(existing), asStored(added)));
  return asStored(added).fields.flatMap(({ name, type }) => {
    const old = before.get(name);
    const differs =
      old && (shown(old) !== shown(type) || containsType(merged.get(name)!, ({ kind }) => kind === "mixed"));
    return differs ? [`"${name}" is ${shown(old)} there, and ${shown(type)} here`] : [];
  });
}

export async function planTable(
  spec: SinkSpec,
  existing: StructType | undefined,
  job: {
    rowType(): Promise<StructType | undefined>;
    fitsRowType(): boolean;
    inspect(plan: TablePlan): Promise<Inspection[]>;
  },
): Promise<TablePlan> {
  const { operation, path, partitionBy, append } = spec;
  const { isTyped } = outputFormatOf(spec);
  const declared = spec.rowType && withoutFields(spec.rowType, partitionBy);
  const sourceType = declared ? undefined : await job.rowType();
  // Files that other tools wrote may also hold the fields of their folders.
  const adopted = existing && asStored(withoutFields(existing, partitionBy));
  if (adopted !== undefined && (append || declared === undefined)) {
    const extra = declared?.fields.find(({ name }) => !fieldTypes(adopted).has(name));
    if (extra === undefined) return { sourceType, rowType: adopted };
    const problem = `the schema has the field "${extra.name}", which "${path}" lacks, and an append adopts the fields that are there`;
    throw new RDDError(
      "INVALID_ARGUMENT",
      `${operation}: ${problem}. Save to another path, and read both with one schema.`,
    );
  }
  if (declared !== undefined) {
    const conflicts = adopted && isTyped ? conflictsBetween(adopted, declared) : [];
    const remedy = "Until every partition has been written again, other tools may round or refuse them.";
    if (conflicts.length > 0)
      warnOnce(undefined, path, `${operation}: the types of "${path}" change: ${conflicts.join("; ")}. ${remedy}`);
    return { rowType: asStored(declared) };
  }
  // The sections of one CSV file must agree on its header.
  if (!isTyped && !(spec.format === "csv" && spec.singleFile)) return { sourceType };
  if (isTyped && sourceType && job.fitsRowType())
    return { sourceType, rowType: asStored(withoutFields(sourceType, partitionBy)) };
  const inspected = inspectedType(spec, sourceType, await job.inspect({ sourceType }));
  return { sourceType, rowType: inspected && asStored(inspected) };
}
