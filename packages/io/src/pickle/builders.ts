// The Python names that a pickle may call, and what stands in for each. Nothing else is ever looked up.
import { BadData, quoted } from "../sequence/writables/bad-data";
import { withEntry, type Dictionary } from "../sequence/writables/values";
import { date, datetime, namedZone, time, timedelta, timezone } from "./datetimes";
import { PythonOnly, unknownClass } from "./python-only";

type Build = (args: unknown[]) => unknown;

export class Builder extends PythonOnly {
  constructor(
    name: string,
    readonly build: Build,
  ) {
    super(name);
  }
}

const wrongArguments = (): BadData => new BadData("a value is built from the wrong arguments");

export function isDictionary(value: unknown): value is Dictionary {
  if (typeof value !== "object" || value === null) return false;
  return Object.getPrototypeOf(value) === Object.prototype || value instanceof Map;
}

function list([items = []]: unknown[]): unknown[] {
  if (!Array.isArray(items)) throw wrongArguments();
  return items;
}

/** Protocol 2 has no bytes, so they travel as Latin-1 text. */
function bytes([content = new Uint8Array(0), encoding]: unknown[]): Uint8Array {
  if (content instanceof Uint8Array) return content;
  if (typeof content !== "string" || !/^latin-?1$/.test(ascii([encoding]))) throw wrongArguments();
  return new Uint8Array(Buffer.from(content, "latin1"));
}

/** Python 2 wrote such text as bytes. */
function ascii([text]: unknown[]): string {
  if (text instanceof Uint8Array) return Buffer.from(text).toString("latin1");
  if (typeof text !== "string") throw wrongArguments();
  return text;
}

/** Later instructions add the entries, unless they are the argument. */
function dictionary([entries = {}]: unknown[]): Dictionary {
  if (!isDictionary(entries)) throw wrongArguments();
  return entries;
}

function sqlRow([names, values]: unknown[]): Dictionary {
  if (!Array.isArray(names) || !Array.isArray(values) || names.length !== values.length) throw wrongArguments();
  let row: Dictionary = {};
  for (let i = 0; i < names.length; i++) {
    const name = ascii([names[i]]);
    if (Object.hasOwn(row, name)) throw new BadData(`a Row has two fields ${quoted(name)}`, "Rename one in Python.");
    row = withEntry(row, name, values[i]);
  }
  return row;
}

/** Appears only as the default of a defaultdict, or as the owner of a method. */
const neverCalled =
  (name: string): Build =>
  () => {
    throw unknownClass(name);
  };

const BUILDS: Record<string, Build> = {
  "builtins.set": (args) => new Set(list(args)),
  "builtins.frozenset": (args) => new Set(list(args)),
  "builtins.bytes": bytes,
  "builtins.bytearray": bytes,
  "_codecs.encode": bytes,
  "decimal.Decimal": ascii,
  "datetime.datetime": datetime,
  "datetime.date": date,
  "datetime.time": time,
  "datetime.timedelta": timedelta,
  "datetime.timezone": timezone,
  "zoneinfo.ZoneInfo._unpickle": namedZone,
  "builtins.getattr": ([owner, name]) => {
    if (!(owner instanceof Builder)) throw unknownClass("builtins.getattr");
    return builderNamed(owner.name, ascii([name]));
  },
  "collections.OrderedDict": dictionary,
  "collections.Counter": dictionary,
  "collections.defaultdict": () => ({}),
  "collections.deque": list,
  "pyspark.sql.types._create_row": sqlRow,
};
for (const name of ["int", "float", "str", "bool", "list", "tuple", "dict"]) {
  BUILDS[`builtins.${name}`] = neverCalled(`builtins.${name}`);
}
BUILDS["zoneinfo.ZoneInfo"] = neverCalled("zoneinfo.ZoneInfo");

const BUILDERS = new Map(Object.entries(BUILDS).map(([name, build]) => [name, new Builder(name, build)]));

export function builderNamed(module: string, name: string): Builder {
  const builder = BUILDERS.get(`${module === "__builtin__" ? "builtins" : module}.${name}`);
  if (builder === undefined) throw unknownClass(`${module}.${name}`);
  return builder;
}
