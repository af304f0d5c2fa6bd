// How the user's code gets from the driver to an executor. A closure is captured as bytes. The functions of a file
// connector are sent as their description, so a job that only reads and writes files captures nothing.
import { isAccumulator, variablesIn, type Replicas } from "@rddjs/broadcast-accumulators/internal";
import { capture, load, sender, type Inspection, type Origin, type Shipment } from "@rddjs/closure/internal";
import type { FileFunction, FileSystem } from "@rddjs/io/internal";
import { describeFileFunction } from "@rddjs/io/internal/light";
import type { CodeLoader, Shipped } from "@rddjs/rdd-core/internal";
import { loadIo } from "./load-io";

export type FileSystems = Readonly<Record<string, FileSystem>>;

/** `closure` has the user's part of the file function, if there is any. */
type Portable =
  | { readonly closure: Uint8Array; readonly file?: undefined }
  | { readonly closure?: Uint8Array; readonly file: FileFunction };

const MAX_REWRITTEN_BYTES = 2 ** 20;
/** V8 specialises code for a closure that is the only one of its kind, and must then discard it in the next job. */
const COPIES_BEFORE_SHARING = 32;

interface FileCode {
  readonly code: unknown;
  readonly fileSystems: FileSystems | undefined;
}

/** The exports of the `preloaded` modules are shipped by reference. */
export function shipClosure(value: unknown, origin: Origin, preloaded: ReadonlySet<string> = new Set()): Shipment {
  const ship = (held: unknown): Shipment => capture(held, origin, preloaded);
  const shipment = ship(value);
  if (shipment.handles.length > 0) variablesIn(shipment.handles, (variable) => variable.seal?.(ship));
  return shipment;
}

export function ship<T>(
  value: T,
  origin: Origin,
  preloaded: ReadonlySet<string> | undefined,
  fileSystems: FileSystems | undefined,
): Shipped<T> {
  const file = describeFileFunction(value);
  if (file === undefined) return inspectable(shipClosure(value, origin, preloaded));
  const { code } = file.spec;
  if (code === undefined && fileSystems === undefined) return { portable: { file }, handles: [] };
  const { bytes, handles, needs } = shipClosure({ code, fileSystems } satisfies FileCode, origin, preloaded);
  return { portable: { closure: bytes, file: withCode(file, undefined) }, handles, needs };
}

/** Most code has none, and so need not be parsed. V8 writes text in either encoding. */
function mayHaveLoop({ buffer, byteOffset, length }: Uint8Array): boolean {
  const bytes = Buffer.from(buffer, byteOffset, length);
  return (["latin1", "utf16le"] as const).some(
    (encoding) => bytes.includes(Buffer.from("for", encoding)) && bytes.includes(Buffer.from("++", encoding)),
  );
}

function inspectable<T>({ bytes, handles, needs }: Shipment): Shipped<T> {
  let inspection: Inspection | undefined;
  const quick: Shipped<T>[] = [];
  const inspect = (): Inspection => (inspection ??= new (sender().Inspection)(bytes));
  const quicken = (parsesText: boolean): Shipped<T> => {
    // Functions are small, and a large shipment is data that is not worth writing twice.
    if (bytes.length > MAX_REWRITTEN_BYTES) return shipped;
    const closure = parsesText || mayHaveLoop(bytes) ? inspect().quickened(parsesText) : undefined;
    return closure === undefined ? shipped : { ...shipped, portable: { closure } };
  };
  const shipped: Shipped<T> = {
    portable: { closure: bytes },
    handles,
    needs,
    insight: {
      factsOf: (member) => inspect().factsOf(member),
      hasMember: (name) => inspect().hasMember(name),
      isStateless: () => inspect().isStateless,
      splitting: () => inspect().splitting,
      accumulates: () => variablesIn(handles).some(isAccumulator),
      effect() {
        const variables = variablesIn(handles);
        if (variables.some(isAccumulator)) return "adds to an accumulator";
        if (variables.length < handles.length || variables.some(({ kind }) => kind !== "broadcast"))
          return "uses a file, a rate limit or a perExecutor value";
        return variables.some(({ payload }) => payload?.encoding !== "row") ? "broadcasts code" : inspect().effect;
      },
      quickened: (parsesText) => (quick[Number(parsesText)] ??= quicken(parsesText)),
    },
  };
  return shipped;
}

/** Without the user's part of it. */
export function fileFunctionOf({ portable }: Shipped): FileFunction | undefined {
  return (portable as Portable).file;
}

function withCode(file: FileFunction, code: unknown): FileFunction {
  return { ...file, spec: Object.assign({}, file.spec, { code }) } as FileFunction;
}

function fileFunctionWith(file: FileFunction, usersPart: unknown): unknown {
  const { code, fileSystems = {} } = (usersPart ?? {}) as Partial<FileCode>;
  loadIo().adoptFileSystems(fileSystems);
  return loadIo().fileFunction(withCode(file, code));
}

export function codeLoader(replicas: Replicas): CodeLoader {
  return async (portable) => {
    const { closure, file } = portable as Portable;
    const loaded = closure && (await load(closure));
    let shared: unknown;
    let copies = 0;
    return (rddId, partition) => {
      if (shared !== undefined) return shared;
      const value = loaded?.instantiate({ revive: replicas.reviver(rddId, partition), recompile: false });
      const copy = file === undefined ? value : fileFunctionWith(file, value);
      if ((loaded?.isShareable ?? true) && ++copies === COPIES_BEFORE_SHARING) shared = copy;
      return copy;
    };
  };
}
