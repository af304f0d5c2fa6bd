// Which columns of a file a split decodes, and how their vectors become the rows that were asked for: with the fields of
// its folders, fitted to the schema, and less what the request leaves out.
import { Form, type FieldRequest, type ScanRequest } from "@rddjs/codec/internal";
import type { DataType } from "@rddjs/io";
import {
  allRows,
  arrayVector,
  constantVector,
  FieldMisfit,
  FROM_STORED,
  InputError,
  loosened,
  missingColumn,
  rejectsAll,
  RowBuilder,
  rowMisfit,
  valueConverter,
  type Convert,
  type Fields,
  type Range,
  type SourceSpec,
  type Split,
  type Vector,
} from "@rddjs/io/internal";
import type { SchemaTree } from "hyparquet";
import { fieldReader, shapeOf, type FieldReader } from "./assembly";
import { check } from "./failures";
import { leavesOf, type Footer, type Group } from "./footer";
import { fitsType, rangeIn } from "./statistics";
import { storedTypeOf } from "./stored-type";

export interface DecodedField {
  readonly name: string;
  readonly reader: FieldReader;
  /** Of its columns, among the chunks of a row group. */
  readonly indexes: readonly number[];
  readonly isFlat: boolean;
}

const isFlat = ({ element }: SchemaTree): boolean =>
  element.type !== undefined && element.repetition_type !== "REPEATED";

/** A struct keeps one field at least, which shows where it is null. */
function narrowed(field: SchemaTree, wanted: readonly FieldRequest[] | undefined): SchemaTree {
  const { element, children } = field;
  if (
    wanted === undefined ||
    element.repetition_type === "REPEATED" ||
    children.length === 0 ||
    shapeOf(field).kind !== "struct"
  )
    return field;
  const kept = wanted.flatMap(({ name, fields }) =>
    children.filter((child) => child.element.name === name).map((child) => narrowed(child, fields)),
  );
  const isAmbiguous = element.converted_type !== undefined || element.logical_type !== undefined;
  return isAmbiguous ? field : { ...field, children: kept.length > 0 ? kept : children.slice(0, 1) };
}

function decimalsAsNumbers(vector: Vector): Vector {
  return {
    gather(rows) {
      const values = vector.gather(rows, Form.DECIMAL_AS_NUMBER);
      return ArrayBuffer.isView(values) ? values : values.map((value) => (value === null ? null : Number(value)));
    },
  };
}

export class SplitColumns {
  readonly decoded: DecodedField[] = [];
  private readonly builder: RowBuilder;
  private readonly constants = new Map<string, unknown>();
  /** The fields that may not fit the schema, which are converted in every row, needed or not. */
  private readonly checked = new Map<string, Convert>();
  private readonly numeric = new Set<string>();
  private readonly ranges = new Map<string, (group: Group) => Range | undefined>();
  private rowsBuilt = 0;

  /** `groups` are those of the split. */
  constructor(
    footer: Footer,
    groups: readonly Group[],
    private readonly split: Split,
    spec: SourceSpec,
    private readonly request: ScanRequest | undefined,
  ) {
    const { schema } = footer;
    const present = schema.children.map(({ element }) => element.name);
    const places = new Map(present.map((name, place) => [name, place]));
    const folders = new Map(split.folderFields);
    const names = spec.fields ?? [...present, ...[...folders.keys()].filter((name) => !places.has(name))];
    check(spec.fields !== undefined || places.size === present.length, "a group has no fields, or two of one name");
    this.builder = new RowBuilder(names, request);
    const needed = new Set(this.builder.names);
    const requests = new Map(request?.fields?.map((field) => [field.name, field.fields]));
    const leafIndexes = new Map(leavesOf(schema).map((leaf, index) => [leaf, index]));
    const storedFields =
      spec.rowType || request?.conditions.length ? storedTypeOf({ schema, groups })?.fields : undefined;
    for (const [slot, name] of names.entries()) {
      const [place, wanted] = [places.get(name), spec.rowType?.fields[slot].type];
      if (place === undefined) {
        const problem = spec.fields && missingColumn(spec, split, name, present);
        if (problem) throw new InputError("INPUT_MALFORMED", `"${split.path}" has ${problem}`);
        this.addConstant(name, folders.get(name) ?? null, wanted);
        continue;
      }
      const [field, stored] = [schema.children[place], storedFields?.[place].type];
      const rangeOf = (group: Group): Range | undefined =>
        stored && isFlat(field) ? rangeIn(group.chunks[leafIndexes.get(field)!], field.element, stored) : undefined;
      if (wanted && !(isFlat(field) && groups.every((group) => fitsType(stored!, rangeOf(group), wanted)))) {
        this.checked.set(name, valueConverter(wanted, FROM_STORED, name));
      } else if (wanted?.kind === "float" && stored?.kind === "decimal") this.numeric.add(name);
      this.ranges.set(name, rangeOf);
      if (!needed.has(name) && !this.checked.has(name)) continue;
      const read = wanted ? field : narrowed(field, requests.get(name));
      const indexes = leavesOf(read).map((leaf) => leafIndexes.get(leaf)!);
      this.decoded.push({ name, reader: fieldReader(read), indexes, isFlat: isFlat(field) });
    }
  }

  /** Whether its statistics show that the request wants no row of a group. */
  skips(group: Group): boolean {
    if (this.request === undefined || this.checked.size > 0) return false;
    return rejectsAll(this.request.conditions, this.constants, (name) => {
      const range = this.ranges.get(name)?.(group);
      return range && this.numeric.has(name) ? { ...range, type: "number" } : range;
    });
  }

  /** `vectors` has those of the decoded fields. */
  rows(vectors: Map<string, Vector>, count: number): Fields[] {
    for (const [name, value] of this.constants)
      vectors.set(
        name,
        constantVector(() => (value instanceof Date ? new Date(value) : value)),
      );
    for (const name of this.numeric) if (vectors.has(name)) vectors.set(name, decimalsAsNumbers(vectors.get(name)!));
    let misfit: { row: number; error: FieldMisfit } | undefined;
    for (const [name, convert] of this.checked) {
      const values = loosened(vectors.get(name)!.gather(allRows(count), Form.EXACT));
      let row = 0;
      try {
        for (; row < (misfit?.row ?? count); row++) values[row] = convert(values[row]);
      } catch (error) {
        if (!(error instanceof FieldMisfit)) throw error;
        error.path.unshift(name);
        misfit = { row, error };
      }
      vectors.set(name, arrayVector(values));
    }
    if (misfit !== undefined) throw rowMisfit(this.split, this.rowsBuilt + misfit.row, misfit.error);
    this.rowsBuilt += count;
    return this.builder.build(vectors, count);
  }

  private addConstant(name: string, value: unknown, wanted: DataType | undefined): void {
    const convert = wanted && valueConverter(wanted, FROM_STORED, name);
    try {
      const converted = convert ? convert(value) : value;
      if (Object(converted) !== converted || converted instanceof Date) return void this.constants.set(name, converted);
    } catch (error) {
      if (!(error instanceof FieldMisfit)) throw error;
    }
    // It is converted for each row, which gives each its own object, or the first its error.
    this.constants.set(name, value);
    this.checked.set(name, convert!);
  }
}
