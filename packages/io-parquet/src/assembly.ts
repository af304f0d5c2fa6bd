// Builds nested values from flat columns. An entry's definition level says how many of the optional and repeated
// fields above it are present, and its repetition level says which of the lists above it goes on.
import { recordBuilder, setField, type Fields } from "@rddjs/io/internal";
import type { SchemaTree } from "hyparquet";
import { ColumnReader } from "./column-reader";
import { check } from "./failures";
import { annotationOf, conversionFor } from "./values";

export interface FieldReader<Value = unknown> {
  readonly columns: readonly ColumnReader[];
  readonly read: () => Value;
}

interface Levels {
  readonly maxDefinition: number;
  readonly maxRepetition: number;
}

function inside({ element }: SchemaTree, outer: Levels): Levels {
  return {
    maxDefinition: outer.maxDefinition + (element.repetition_type === "REQUIRED" ? 0 : 1),
    maxRepetition: outer.maxRepetition + (element.repetition_type === "REPEATED" ? 1 : 0),
  };
}

/** What is absent still has one entry in each of its columns. */
function skipsAbsent(columns: readonly ColumnReader[], levels: Levels): boolean {
  if (columns[0].definition() >= levels.maxDefinition) return false;
  for (const column of columns) check(column.next() === null, "its columns disagree about a null");
  return true;
}

function repeated<Item>({ columns, read }: FieldReader<Item>, levels: Levels): FieldReader<Item[]> {
  const readAll = (): Item[] => {
    if (skipsAbsent(columns, levels)) return [];
    const items = [read()];
    while (columns[0].repetition() >= levels.maxRepetition) items.push(read());
    return items;
  };
  return { columns, read: readAll };
}

function structReader(fields: readonly SchemaTree[], levels: Levels): FieldReader<Fields> {
  const names = fields.map(({ element }) => element.name);
  check(names.length > 0 && new Set(names).size === names.length, "a group has no fields, or two of one name");
  const build = recordBuilder(names);
  const parts = fields.map((field) => fieldReader(field, levels));
  const values: unknown[] = names.map(() => null);
  const read = (): Fields => {
    for (let i = 0; i < parts.length; i++) values[i] = parts[i].read();
    return build(values);
  };
  return { columns: parts.flatMap((part) => part.columns), read };
}

/** What a group stands for. `item` is the repeated field of a collection. */
type Shape =
  | { readonly kind: "struct" }
  | { readonly kind: "list"; readonly item: SchemaTree; readonly wrapped: SchemaTree | undefined }
  | { readonly kind: "map"; readonly item: SchemaTree; readonly key: SchemaTree; readonly value: SchemaTree };

export function shapeOf({ element, children }: SchemaTree): Shape {
  const [annotation, item] = [annotationOf(element), children[0]];
  if (children.length !== 1 || item.element.repetition_type !== "REPEATED") return { kind: "struct" };
  const [first, second] = item.children;
  if (annotation.startsWith("MAP") && item.children.length === 2)
    return { kind: "map", item, key: first, value: second };
  // A map without values is a list of its keys.
  if (annotation.startsWith("MAP") && item.children.length === 1) return { kind: "list", item, wrapped: first };
  if (annotation !== "LIST") return { kind: "struct" };
  // Older writers left out the group around each element. The format's rules tell the two layouts apart.
  const isWrapper =
    item.children.length === 1 &&
    first.element.repetition_type !== "REPEATED" &&
    !["array", `${element.name}_tuple`].includes(item.element.name);
  return { kind: "list", item, wrapped: isWrapper ? first : undefined };
}

function mapReader(entry: SchemaTree, levels: Levels): FieldReader {
  const [key, value] = entry.children.map((field) => fieldReader(field, levels));
  const pair = (): [unknown, unknown] => [key.read(), value.read()];
  const { columns, read } = repeated({ columns: [...key.columns, ...value.columns], read: pair }, levels);
  const readObject = (): Fields => {
    const object: Fields = {};
    for (const [name, field] of read()) setField(object, name as string, field);
    return object;
  };
  return { columns, read: conversionFor(entry.children[0].element).isText ? readObject : () => new Map(read()) };
}

/** Reads one value of a field that is present. */
function valueReader(field: SchemaTree, levels: Levels): FieldReader {
  const { element, children, path } = field;
  if (element.type !== undefined) {
    const column = new ColumnReader(path, { element, conversion: conversionFor(element), ...levels });
    return { columns: [column], read: () => column.next() };
  }
  const shape = shapeOf(field);
  if (shape.kind === "struct") return structReader(children, levels);
  const inner = inside(shape.item, levels);
  if (shape.kind === "map") return mapReader(shape.item, inner);
  return repeated(shape.wrapped ? fieldReader(shape.wrapped, inner) : valueReader(shape.item, inner), inner);
}

export function fieldReader(field: SchemaTree, outer: Levels = { maxDefinition: 0, maxRepetition: 0 }): FieldReader {
  const levels = inside(field, outer);
  const present = valueReader(field, levels);
  const { repetition_type: repetition, type } = field.element;
  if (repetition === "REPEATED") return repeated(present, levels);
  // A leaf's own column gives null where it is absent.
  if (repetition === "REQUIRED" || type !== undefined) return present;
  const { columns, read } = present;
  return { columns, read: () => (skipsAbsent(columns, levels) ? null : read()) };
}
