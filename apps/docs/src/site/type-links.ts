// Every type of ours that a page names leads to a page, whether or not it is exported.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import {
  ReferenceType,
  ReflectionKind,
  type DocumentReflection,
  type ProjectReflection,
  type Reflection,
  type SomeType,
} from "typedoc";
import ts from "typescript";
import { packages } from "../packages.ts";
import { addPage, byName, code, find, link, replaceTypes, text } from "./model.ts";

export const HELPER_TYPES = "Helper types";

const TYPES = ReflectionKind.Class | ReflectionKind.Interface | ReflectionKind.TypeAlias;

function isOursWithoutLink(type: SomeType): type is ReferenceType {
  if (type.type !== "reference" || type.reflection !== undefined || type.refersToTypeParameter) return false;
  return packages.some(({ name }) => name === type.package);
}

/** Packages are converted one by one, so TypeDoc may not know that a type of another is exported. */
function exportOf(type: ReferenceType, user: Reflection): Reflection | undefined {
  let module = user;
  while (!module.parent!.isProject()) module = module.parent!;
  return find(user.project, module.name, type.name, TYPES) ?? find(user.project, type.package!, type.name, TYPES);
}

/** A base that is not exported, or a `Pick` or `Omit` of one. */
function isHidden(base: SomeType, user: Reflection): boolean {
  const type = base.type === "reference" && base.package === "typescript" ? (base.typeArguments?.[0] ?? base) : base;
  return isOursWithoutLink(type) && exportOf(type, user) === undefined;
}

/** The members of a hidden base are listed as the class's own. */
export function hideUnexportedBases(project: ProjectReflection): void {
  for (const it of Object.values(project.reflections)) {
    if (!it.isDeclaration() && !it.isSignature()) continue;
    for (const note of ["inheritedFrom", "overwrites", "implementationOf"] as const) {
      if (it[note]?.reflection === undefined) it[note] = undefined;
    }
    if (!it.isDeclaration()) continue;
    for (const list of ["extendedTypes", "implementedTypes"] as const) {
      const shown = it[list]?.filter((base) => !isHidden(base, it));
      it[list] = shown?.length ? shown : undefined;
    }
  }
}

export function linkTypes(project: ProjectReflection): void {
  const index = addPage(project, HELPER_TYPES, [text("Signatures name these types, but no package exports them.\n")]);
  const helperPage = (type: ReferenceType): DocumentReflection =>
    index.children?.find(({ name }) => name === type.name) ??
    addPage(index, type.name, [
      text("Signatures name this type, but it is not exported."),
      code(sourceOf(type, project), "ts"),
    ]);
  replaceTypes(project, (type, user) => {
    if (!isOursWithoutLink(type)) return type;
    const linked = ReferenceType.createResolvedReference(type.name, exportOf(type, user) ?? helperPage(type), project);
    return Object.assign(linked, { typeArguments: type.typeArguments });
  });
  index.children?.sort(byName);
  for (const page of index.children ?? []) index.content.push(text("\n- "), link(page));
}

/** The declaration of a type, and of the unexported ones in its file that it uses. */
function sourceOf({ name, symbolId }: ReferenceType, project: ProjectReflection): string {
  const path = join(packages.find((it) => it.name === symbolId!.packageName)!.directory, symbolId!.packagePath);
  const declarations = ts
    .createSourceFile(path, readFileSync(path, "utf8"), ts.ScriptTarget.Latest, true)
    .statements.filter((it) => ts.isTypeAliasDeclaration(it) || ts.isInterfaceDeclaration(it));
  const shown = new Set(declarations.filter((it) => it.name.text === name));
  if (shown.size === 0) throw new Error(`A signature names ${name}, which is no type or interface of ${path}.`);
  for (const user of shown) {
    const words = user.getText().split(/\W+/);
    for (const it of declarations) {
      if (words.includes(it.name.text) && !find(project, symbolId!.packageName, it.name.text)) shown.add(it);
    }
  }
  return [...shown]
    .map((it) =>
      it
        .getFullText()
        .trim()
        .replace(/^export /m, ""),
    )
    .join("\n\n");
}
