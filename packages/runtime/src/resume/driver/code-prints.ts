// The fingerprints of what steps hold: shipped code with its shared variables, packages and environment, and rows that
// the driver encoded.
import { isAccumulator, SharedVariable } from "@rddjs/broadcast-accumulators/internal";
import { definedClasses, installedRootOf, packageRootOf, sender, type Needs } from "@rddjs/closure/internal";
import { Digest, digestOf, sourceOf, type ByteSource } from "@rddjs/codec/internal";
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { CompiledPreload } from "../../driver/preload";
import type { ProcessView } from "../../process-view";
import { PackageDigests } from "./package-digests";

const CHUNK_BYTES = 2 ** 20;
/** More than the id of a class of the user's. */
const OVERLAP_BYTES = 256;
/** They change what dates and texts become, without being named. */
const AMBIENT_VARIABLES = ["TZ", "LANG", "LC_ALL"];

const PATH_TOKENS = ["class", "prototype", "meta", "__rddjsMeta", "__dirname", "__filename"];

/** Shipped code, or the payload of a shared variable. */
export interface Code {
  readonly handles: readonly object[];
  readonly needs?: unknown;
}

/** A fingerprint while it is being gathered. */
export class Print {
  readonly digest = new Digest();
  /** Why the work must not be reused, as what its step does. */
  obstacle: string | undefined;
  /** Whether it can ask which partition its task computes. */
  seesTask = false;
  readonly accumulators: number[] = [];
  /** The parts of the driver's process that it depends on. */
  readonly reads: ((view: ProcessView) => unknown)[] = [];
  readonly visited = new Map<object, number>();
}

export class CodePrints {
  readonly packages = new PackageDigests();
  private readonly contents = new WeakMap<object, { digest: string; classIds: string[] }>();
  private readonly moduleDigests = new Map<string, string>();
  private base: string | undefined;

  constructor(private readonly preload: () => CompiledPreload | undefined) {}

  /** What every step depends on: the release, the platform, preloaded code and registered classes. */
  addAmbient(print: Print): void {
    const preload = this.preload();
    this.base ??= digestOf(
      this.packages.of(packageRootOf(__dirname)!).digest,
      parseInt(process.versions.node),
      [0, 6].map((month) => new Date(2024, month).getTimezoneOffset()),
      preload && digestOfPreload(preload),
      preload?.packages.map((root) => this.packages.of(root).digest),
    );
    print.digest.add(this.base);
    this.addVariables(print, [...AMBIENT_VARIABLES, ...(preload?.variables ?? [])]);
    for (const code of preload?.shipments ?? []) this.addCode(print, code);
    print.seesTask ||= preload?.packages.some((root) => this.packages.of(root).usesEngine) === true;
    const registered = definedClasses().filter(({ isRegistered }) => isRegistered);
    for (const one of registered.sort((a, b) => (a.id < b.id ? -1 : 1))) this.addCode(print, one, one.id);
  }

  addCode(print: Print, { needs, handles }: Code, name?: string): void {
    const { fingerprint, modules = [], packages = [], variables = [] } = (needs ?? {}) as Partial<Needs>;
    if (needs !== undefined && fingerprint === undefined) print.obstacle ??= "was shipped for a context without resume";
    print.obstacle ??= fingerprint?.obstacle;
    print.digest.add([name, fingerprint?.digest]);
    this.addVariables(print, variables);
    for (const part of fingerprint?.processParts ?? [])
      print.reads.push(({ argv, cwd, env }) => (part === "argv" ? argv.slice(2) : part === "cwd" ? cwd : env));
    for (const source of modules) if (source.type === "package") this.addModule(print, join(source.root, source.file));
    for (const root of packages) this.addPackage(print, root);
    for (const handle of handles) if (handle instanceof SharedVariable) this.addVariable(print, handle);
  }

  /** A file of a package, which also shows most changes that leave the version as it was. */
  addModule(print: Print, file: string): void {
    this.addPackage(print, installedRootOf(file) ?? packageRootOf(dirname(file))!);
    if (!this.moduleDigests.has(file)) this.moduleDigests.set(file, digestOf(readFileSync(file)));
    print.digest.add(this.moduleDigests.get(file));
  }

  /** Encoded rows name their classes, whose methods may need more than their ids cover. */
  addRows(print: Print, rows: Uint8Array | ByteSource): void {
    const classes = definedClasses();
    let known = this.contents.get(rows);
    if (known === undefined)
      this.contents.set(
        rows,
        (known = readRows(
          sourceOf(rows),
          classes.map(({ id }) => id),
        )),
      );
    print.digest.add(known.digest);
    for (const one of classes) if (known.classIds.includes(one.id)) this.addCode(print, one);
  }

  private addPackage(print: Print, root: string): void {
    const { digest, usesEngine } = this.packages.of(root);
    print.digest.add(digest);
    print.seesTask ||= usesEngine;
  }

  private addVariables(print: Print, names: readonly string[]): void {
    if (names.length > 0) print.reads.push(({ env }) => names.map((name) => [name, env[name]]));
  }

  private addVariable(print: Print, variable: SharedVariable): void {
    const { kind, id, payload } = variable;
    print.digest.add([kind, print.visited.get(variable)]);
    if (print.visited.has(variable)) return;
    print.visited.set(variable, print.visited.size);
    if (isAccumulator(variable)) print.accumulators.push(id);
    if (payload === undefined && kind === "broadcast") print.obstacle ??= "uses a broadcast that was destroyed";
    if (payload?.encoding === "shipment") this.addCode(print, payload);
    else if (payload !== undefined) this.addRows(print, payload.bytes);
  }
}

function digestOfPreload({ program }: CompiledPreload): string {
  const { modules } = program.compiled;
  const texts = modules.map(({ code }) => (typeof code === "string" ? sender().tokensOfModule(code) : code));
  // A module can ask where it is, and the ids of its classes hold its path.
  const showsPath = (tokens: unknown): boolean =>
    Array.isArray(tokens) && tokens.some((token) => PATH_TOKENS.includes(token as string));
  return digestOf(
    modules.map(({ file, output }, i) => [output, texts[i], showsPath(texts[i]) && file]),
    program.steps.map((step) => "file" in step && modules.findIndex(({ file }) => file === step.file)),
  );
}

function readRows(source: ByteSource, ids: readonly string[]): { digest: string; classIds: string[] } {
  const [digest, found] = [new Digest(), new Set<string>()];
  const buffer = Buffer.allocUnsafe(Math.min(source.length, CHUNK_BYTES + OVERLAP_BYTES));
  for (let start = 0; start < source.length; start += CHUNK_BYTES) {
    const chunk = buffer.subarray(0, source.length - start);
    source.readInto(chunk, start);
    digest.add(chunk.subarray(0, CHUNK_BYTES));
    for (const id of ids) if (chunk.includes(id, 0, "latin1")) found.add(id);
  }
  return { digest: digest.end(), classIds: [...found] };
}
