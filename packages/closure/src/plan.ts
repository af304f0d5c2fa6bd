// The format of a shipment: a table with one node per object, written with v8.serialize.
// A table, so that sharing and cycles are kept and no depth of nesting overflows a stack.

export type Primitive = string | number | bigint | boolean | null | undefined;

/** A primitive, or the index of a node. */
export type Slot = Primitive | Link;
export type Link = [index: number];

export type Property = { key: Slot; enumerable: boolean; configurable: boolean } & (
  { value: Slot; writable: boolean } | { get: Slot; set: Slot }
);

/** What any object can have, beyond what its kind gives it. */
export interface Shape {
  prototype?: Slot;
  properties?: Property[];
  inextensible?: true;
  /** Set on what each process builds only once, such as a class. */
  identity?: string;
}

/**
 * The source of a generator function, and where it starts. Called with a function's `early` values, the generator
 * yields that function and is then sent the values of its variables, so functions can refer to each other as `const`.
 */
export interface Code {
  text: string;
  file: string;
  line: number;
  column: number;
}

export interface FunctionNode extends Shape {
  kind: "function";
  code: Code;
  name: string;
  early: Slot[];
  variables: Slot[];
  /** It has no name or `this` by which to reach itself or its holder. */
  isArrow?: true;
  /** A class whose instances have #private members, which in `code` have become symbols. */
  privateMembers?: true;
  /** A class that declares any #name, or extends one that does. */
  rewritesPrivates?: true;
}

export interface PackageFile {
  name: string;
  version: string;
  /** Where the sender has the package. Only a shortcut: other machines search by name. */
  root: string;
  file: string;
}

export type ModuleSource =
  | { type: "global" }
  | { type: "builtin"; id: string; namespace: boolean }
  | { type: "preloaded"; file: string }
  | ({ type: "package"; namespace: boolean } & PackageFile);

/** A value that the receiver has too: the module that exports it, and the properties that lead to it. */
export interface ReferenceNode {
  kind: "reference";
  source: ModuleSource;
  path: string[];
}

/** The `import()`, `require` or `import.meta` of a file. */
export interface ModuleFacilityNode {
  kind: "facility";
  facility: "import" | "require" | "meta";
  file: PackageFile;
}

/** A plain object with ordinary properties. Captured tables hold many, so it is short, and shares its keys. */
export type RecordNode = [keys: string[], ...values: Slot[]];

export type ObjectNode = Shape &
  (
    | { kind: "object" | "error" }
    | { kind: "array" | "set" | "map" | "weakSet" | "weakMap"; items: Slot[] }
    | { kind: "numbers"; numbers: Float64Array | Int32Array }
    | { kind: "arrayBuffer" | "buffer"; bytes: Uint8Array }
    | { kind: "view"; type: string; buffer: Slot; offset: number; length: number }
    | { kind: "constructed"; path: string[]; parameters: unknown[] }
    | { kind: "prototype"; of: Slot }
    | { kind: "bound"; target: Slot; receiver: Slot; parameters: Slot[] }
  );

export type Node =
  | RecordNode
  | ObjectNode
  | FunctionNode
  | ReferenceNode
  | ModuleFacilityNode
  | { kind: "proxy"; target: Slot; handler: Slot }
  | { kind: "symbol"; description: string | undefined; identity?: string }
  | { kind: "handle"; type: string; data: unknown }
  | { kind: "encoded"; decode: Slot; data: Slot };

export interface Plan {
  root: Slot;
  nodes: Node[];
  /** The indexes of the `encoded` nodes, inner before outer. */
  decodeOrder: number[];
  /** Whether #private state was copied, which only a class rebuilt from `code` can hold. */
  privateState: boolean;
  /** The folder of the sender's copy of this package. */
  installation: string;
}
