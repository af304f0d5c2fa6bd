// Collects all that stands in the way of shipping a value, and explains it in one message. A refusal deep inside a
// package's object is reported as that object, since that is what the user wrote.
import { relative, sep } from "node:path";
import { entryScript, manifestAt } from "../modules/packages";
import { referenceTo } from "../modules/references";
import { exportsOf, userModules } from "../modules/user-modules";
import { constructorOf, isObject, ownValue, prototypesOf } from "../realm";
import { createOnExecutor, formatPath, type Path, Refusal } from "./path";
import { withArticle } from "./platform-objects";
import { provenanceOf } from "./provenance";

interface Offender {
  refusal: Refusal;
  path: Path;
  /** Of the package that made it. */
  root: string | undefined;
}

const MAX_LISTED = 20;

function rootOfFunction(fn: unknown): string | undefined {
  const provenance = typeof fn === "function" ? provenanceOf(fn) : undefined;
  return provenance?.author === "package" ? provenance.root : undefined;
}

function classesOf(object: object): object[] {
  return prototypesOf(object).flatMap((prototype) => constructorOf(prototype) ?? []);
}

/** The package that made a function, or the class or methods that an object inherits. */
function makerOf(value: unknown): string | undefined {
  if (!isObject(value)) return undefined;
  if (typeof value === "function") return rootOfFunction(value);
  const inherited = (holder: object): unknown[] =>
    Object.getOwnPropertyNames(holder).map((key) => ownValue(holder, key));
  const classless = prototypesOf(value).filter((prototype) => constructorOf(prototype) === undefined);
  return [...classesOf(value), ...classless.flatMap(inherited)].map(rootOfFunction).find(Boolean);
}

function linksOf(path: Path): Path[] {
  const links: Path[] = [];
  for (let link: Path | undefined = path; link !== undefined; link = link.parent) links.push(link);
  return links;
}

/** The outermost of a package's objects between the user's code and the refused value. */
function offenderOf(refusal: Refusal): Offender {
  let offender: Offender = { refusal, path: refusal.path, root: undefined };
  for (const link of refusal.remedy === undefined ? [] : linksOf(refusal.path)) {
    if (typeof link.value === "function" && provenanceOf(link.value).author === "user") break;
    const root = makerOf(link.value);
    if (root !== undefined) offender = { refusal, path: link, root };
  }
  return offender;
}

/** Minified packages give their classes names such as "e", but export them under real ones. */
function kindOfPackaged(value: object): string {
  if (typeof value === "function") return "a function";
  const names = classesOf(value).flatMap((Class) => [ownValue(Class, "name"), referenceTo(Class)?.path.at(-1)]);
  const name = names.find((one) => typeof one === "string" && /^(?!default$)[\w$]{3}/.test(one) && one !== "Object");
  return withArticle((name as string | undefined) ?? "object");
}

function describe({ refusal, path, root }: Offender): string {
  const subject = formatPath(path) || "it";
  if (root === undefined) return `${subject} ${refusal.reason.replace(/\.$/, "")}`;
  const kind = `${kindOfPackaged(path.value as object)} from ${manifestAt(root)?.name ?? root}`;
  const hidden = path === refusal.path ? /, whose package .*/.exec(refusal.reason)?.[0] : undefined;
  return `${subject} is ${kind}${hidden ?? ", which holds state that cannot be copied to another process"}`;
}

/** For each value, the user's module that exports it. */
function exporters(): Map<unknown, string> {
  const files = new Map<unknown, string>();
  for (const [file, module] of userModules()) {
    if (file === entryScript()) continue;
    for (const [value] of exportsOf(module)) if (!files.has(value)) files.set(value, file);
  }
  return files;
}

function preloadAdvice(resources: Offender[], preloaded: ReadonlySet<string>): string[] {
  const files = exporters();
  const homes = resources.map(({ path }) =>
    linksOf(path)
      .map(({ value }) => files.get(value))
      .find((file) => file !== undefined && !preloaded.has(file)),
  );
  const specifiers = [...new Set(homes)].flatMap((file) =>
    file === undefined ? [] : JSON.stringify(`./${relative(process.cwd(), file).split(sep).join("/")}`),
  );
  const homeless = resources.filter((_, i) => homes[i] === undefined);
  const remedies = new Set(
    homeless.map(({ refusal, root }) =>
      root && refusal.remedy?.includes("perExecutor") !== true ? createOnExecutor : refusal.remedy!,
    ),
  );
  const which =
    specifiers.length === 0
      ? homeless.length > 1
        ? "them"
        : "it"
      : homeless.map(({ path }) => formatPath(path)).join(", ");
  return [
    ...(specifiers.length === 0
      ? []
      : [`To have each executor load its own, add this option to the RDDContext: preload: [${specifiers.join(", ")}]`]),
    ...(homeless.length === 0
      ? []
      : [
          `${[...remedies].join(". ")}. Or export ${which} from a module, and name that module in the RDDContext's preload option.`,
        ]),
  ];
}

export class Offenders {
  private readonly byPath = new Map<Path, Offender>();

  get isEmpty(): boolean {
    return this.byPath.size === 0;
  }

  /** Runs one step of a walk, unless it is inside an offender, and records its refusal. */
  attempt<T>(path: Path, step: () => T): T | undefined {
    if (!this.isEmpty && (this.byPath.size > MAX_LISTED || linksOf(path).some((link) => this.byPath.has(link))))
      return undefined;
    try {
      return step();
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      const offender = offenderOf(thrown);
      this.byPath.set(offender.path, offender);
      return undefined;
    }
  }

  /** Completes "… cannot be shipped". Without `preloaded`, there is no context to preload anything. */
  explain(preloaded: ReadonlySet<string> | undefined): string {
    const offenders = [...this.byPath.values()];
    const resources = offenders.filter(({ refusal }) => refusal.remedy !== undefined);
    const advice =
      preloaded === undefined
        ? [...new Set(resources.map(({ refusal }) => `${refusal.remedy}.`))]
        : preloadAdvice(resources, preloaded);
    if (offenders.length === 1) return [`: ${describe(offenders[0])}.`, ...advice].join(" ");
    const lines = offenders.slice(0, MAX_LISTED).map((offender) => `  ${describe(offender)}.`);
    if (offenders.length > MAX_LISTED) lines.push("  … and more.");
    return [":", ...lines, ...advice].join("\n");
  }
}
