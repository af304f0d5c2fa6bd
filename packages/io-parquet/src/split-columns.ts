// Which columns of a file a split decodes, and how their vectors become the rows that were asked for: with the fields of
// its folders, fitted to the schema, and less what the request leaves out.
import { Form, type FieldRequest } from "@rddjs/codec/internal";
import type { DataType } from "@rddjs/io";
import {
  allRows,
  arrayVector,
  badRecordError,
  constantVector,
  FieldMisfit,
  FROM_STORED,
  InputError,
  loosened,
  missingColumn,
  rejectsAll,
  RowBuilder,
  rowsWithout,
  valueConverter,
  type Convert,
  type Fields,
  type Range,
  type SourceSpec,
  type Split,
  type TableReading,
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

  /** `groups` are those of the split. */
  constructor(
    footer: Footer,
    groups: readonly Group[],
    private readonly split: Split,
    spec: SourceSpec,
    private readonly reading: TableReading,
  ) {
    const { request } = reading;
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
    }
    // A reject has every field of the schema.
    const isAllNeeded = reading.reject !== undefined && this.checked.size > 0;
    for (const name of names.filter((name) => places.has(name))) {
      if (!needed.has(name) && !this.checked.has(name) && !isAllNeeded) continue;
      const field = schema.children[places.get(name)!];
      const read = spec.rowType ? field : narrowed(field, requests.get(name));
      const indexes = leavesOf(read).map((leaf) => leafIndexes.get(leaf)!);
      this.decoded.push({ name, reader: fieldReader(read), indexes, isFlat: isFlat(field) });
    }
  }

  /** Whether its statistics show that the request wants no row of a group. */
  skips(group: Group): boolean {
    const { request } = this.reading;
    if (request === undefined || this.checked.size > 0) return false;
    return rejectsAll(request.conditions, this.constants, (name) => {
      const range = this.ranges.get(name)?.(group);
      return range && this.numeric.has(name) ? { ...range, type: "number" } : range;
    });
  }

  /** `vectors` has those of the decoded fields, and `first` is the number of their first row in the file. */
  rows(vectors: Map<string, Vector>, count: number, first: number): Fields[] {
    for (const [name, value] of this.constants)
      vectors.set(
        name,
        constantVector(() => (value instanceof Date ? new Date(value) : value)),
      );
    const stored = this.checked.size > 0 ? new Map(vectors) : vectors;
    for (const name of this.numeric) if (vectors.has(name)) vectors.set(name, decimalsAsNumbers(vectors.get(name)!));
    const problems = this.convertChecked(vectors, count);
    const bad = [...problems.keys()].sort((a, b) => a - b);
    const { reject, tracker } = this.reading;
    for (const row of bad) {
      if (reject === undefined)
        throw badRecordError({ ...this.split, start: 0 }, "row", first + row, problems.get(row)!);
      const values = Array.from(stored, ([name, vector]) => [name, vector.gather(Int32Array.of(row), Form.EXACT)[0]]);
      reject(first + row, Object.fromEntries(values), problems.get(row)!);
    }
    const rows = this.builder.build(vectors, count, rowsWithout(count, bad));
    tracker?.place({ first, offsets: this.builder.built });
    return rows;
  }

  /** Gives the first problem of each row that has one. */
  private convertChecked(vectors: Map<string, Vector>, count: number): Map<number, string> {
    const problems = new Map<number, string>();
    for (const [name, convert] of this.checked) {
      const values = loosened(vectors.get(name)!.gather(allRows(count), Form.EXACT));
      for (let row = 0; row < count; row++) {
        try {
          values[row] = convert(values[row]);
        } catch (error) {
          if (!(error instanceof FieldMisfit)) throw error;
          error.path.unshift(name);
          if (!problems.has(row)) problems.set(row, `${error.problem}.`);
        }
      }
      vectors.set(name, arrayVector(values));
    }
    return problems;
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
