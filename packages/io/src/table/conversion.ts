// Fits whole rows to a type. This walks structs, lists and maps, and a `Rules` converts the scalars: those of
// read-values.ts make what a row holds, and those of stored-values.ts what a writer takes.
import { describeType, didYouMean, preview, type DataType, type Field, type StructType } from "@rddjs/codec/internal";
import { types } from "node:util";
import { DataFault } from "../errors";
import { fieldKey, type Fields } from "../record-builder";
import { itemsOf, Misfit } from "../stores/column-values";

/** V8 keeps an object of more fields as a hash table, which a loop fills three times as fast as a literal. */
const MAX_COMPILED_FIELDS = 1020;

/** Throws a `Misfit` for a value that has no equal in the type. It is never given null. */
export type Convert = (value: unknown) => unknown;

export interface Rules {
  scalar(type: DataType, field: string): Convert;
  /** Whether a field that the type lacks is an error. Otherwise it is left out. */
  readonly refusesOtherFields: boolean;
}

/** A `Misfit` with its place in a row. */
export class FieldMisfit extends DataFault {
  readonly path: string[] = [];

  constructor(private readonly describe: (field: string) => string) {
    super();
  }

  /** A sentence without its capital and full stop. */
  get problem(): string {
    return this.describe(this.path.length === 0 ? "a row" : `the field ${preview(this.path.join("."))}`);
  }
}

function isObject(value: unknown): value is Fields {
  if (typeof value !== "object" || value === null) return false;
  return (
    Object.getPrototypeOf(value) === Object.prototype || Object.prototype.toString.call(value) === "[object Object]"
  );
}

function entriesOf(value: unknown): [unknown, unknown][] {
  if (types.isMap(value)) return [...value];
  if (isObject(value)) return Object.entries(value);
  throw new Misfit("it must be a Map or an object");
}

function otherField(name: string, names: readonly string[]): FieldMisfit {
  const misfit = new FieldMisfit(
    (field) =>
      `${field} is not in the schema.${didYouMean(name, names)} Leave it out of the rows, or add it to a schema`,
  );
  misfit.path.push(name);
  return misfit;
}

function refuseAbsent(value: null | undefined): never {
  const remedy = 'To allow that, put a "?" after its type in the schema, or after the name of an object';
  throw new FieldMisfit((place) => `${place} is ${value === null ? "null" : "missing"}. ${remedy}`);
}

/** Anything but a `Misfit` is left as it is. */
function asFieldMisfit(error: unknown, type: DataType, value: unknown): unknown {
  if (!(error instanceof Misfit)) return error;
  return new FieldMisfit(
    (place) => `${preview(value)} does not fit ${place} (${describeType(type)}): ${error.message}`,
  );
}

/** Throws unless a value is an object, and with `refusesOtherFields` one that has no others. */
function objectChecker(names: readonly string[], rules: Rules, ignored: readonly string[]): (value: unknown) => void {
  const known = new Set([...names, ...ignored]);
  return (value) => {
    if (!isObject(value)) throw new Misfit("it must be an object");
    if (!rules.refusesOtherFields) return;
    let next = 0;
    for (const name in value) {
      if (name === names[next]) next++;
      else if (!known.has(name) && Object.hasOwn(value, name) && value[name] !== undefined)
        throw otherField(name, names);
    }
  };
}

function inField(error: unknown, { name, type }: Field, value: unknown): unknown {
  const located = asFieldMisfit(error, type, value);
  if (located instanceof FieldMisfit) located.path.unshift(name);
  return located;
}

function compile<Code>(scope: Record<string, unknown>, source: string): Code {
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- a name is only ever a string literal in it
  const bind = new Function(...Object.keys(scope), `return ${source};`) as (...values: unknown[]) => Code;
  return bind(...Object.values(scope));
}

/** Each field has its own call site, which can inline its converter, and all rows share a shape. */
function compiledFields(fields: readonly Field[], parts: readonly Convert[], check: (row: unknown) => void): Convert {
  const properties = fields.map(({ name, type }, i) => {
    const text = JSON.stringify(name);
    const value = name in Object.prototype ? `Object.hasOwn(row, ${text}) ? row[${text}] : undefined` : `row[${text}]`;
    const absent = type.nullable ? "null" : "refuseAbsent(value)";
    return `${fieldKey(name)}: (i = ${i}, value = ${value}) === null || value === undefined ? ${absent} : parts[${i}](value)`;
  });
  const body = `try { return { ${properties.join()} }; } catch (error) { throw inField(error, fields[i], value); }`;
  return compile({ fields, parts, check, refuseAbsent, inField }, `(row) => { check(row); let i, value; ${body} }`);
}

function loopedFields(fields: readonly Field[], parts: readonly Convert[], check: (row: unknown) => void): Convert {
  const names = fields.map(({ name }) => name);
  const isInherited = names.map((name) => name in Object.prototype);
  // A literal of constants is copied whole.
  const allNull = compile<() => Fields>({}, `() => ({ ${names.map((name) => `${fieldKey(name)}: null`).join()} })`);
  return (row) => {
    check(row);
    const converted = allNull();
    for (let i = 0; i < names.length; i++) {
      const value = isInherited[i] && !Object.hasOwn(row as Fields, names[i]) ? undefined : (row as Fields)[names[i]];
      try {
        if (value !== null && value !== undefined) converted[names[i]] = parts[i](value);
        else if (!fields[i].type.nullable) refuseAbsent(value);
      } catch (error) {
        throw inField(error, fields[i], value);
      }
    }
    return converted;
  };
}

function structConverter({ fields }: StructType, rules: Rules, ignored: readonly string[]): Convert {
  const names = fields.map(({ name }) => name);
  const parts = fields.map(({ name, type }) => presentConverter(type, rules, name, []));
  const check = objectChecker(names, rules, ignored);
  return (fields.length > MAX_COMPILED_FIELDS ? loopedFields : compiledFields)(fields, parts, check);
}

function listConverter(element: DataType, rules: Rules, field: string): Convert {
  const convert = valueConverter(element, rules, field);
  if (element.kind === "float" && element.bits === 32 && !element.nullable) {
    return (value) =>
      types.isFloat32Array(value) ? value : Float32Array.from(itemsOf(value).map(convert) as number[]);
  }
  const isOfEntries = element.kind === "struct" && element.fields.map(({ name }) => name).join() === "key,value";
  const item = (value: unknown): unknown => {
    if (value !== null || element.nullable || element.kind !== "struct") return convert(value);
    throw new Misfit("a schema's list of objects cannot hold null. Leave out the field, or the schema");
  };
  return (value) => {
    const isMap = isOfEntries && (types.isMap(value) || isObject(value));
    return (isMap ? entriesOf(value).map(([key, value]) => ({ key, value })) : itemsOf(value)).map(item);
  };
}

function presentConverter(type: DataType, rules: Rules, field: string, ignored: readonly string[]): Convert {
  if (type.kind === "struct") return structConverter(type, rules, ignored);
  if (type.kind === "list") return listConverter(type.element, rules, field);
  if (type.kind !== "map") return rules.scalar(type, field);
  const [toKey, toValue] = [type.key, type.value].map((part) => valueConverter(part, rules, field));
  return (map) => new Map(entriesOf(map).map(([key, value]) => [toKey(key), toValue(value)]));
}

/** Takes null too, and throws a `FieldMisfit`. `ignored` are fields that a struct may have without being given them. */
export function valueConverter(type: DataType, rules: Rules, field: string, ignored: readonly string[] = []): Convert {
  const convert = presentConverter(type, rules, field, ignored);
  const { nullable } = type;
  return (value) => {
    if (value === null || value === undefined) return nullable ? null : refuseAbsent(value);
    try {
      return convert(value);
    } catch (error) {
      throw asFieldMisfit(error, type, value);
    }
  };
}
