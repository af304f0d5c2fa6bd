// Finding and adding things in TypeDoc's model of the site.
import { relative } from "node:path";
import {
  DocumentReflection,
  ReflectionKind,
  Type,
  type CommentDisplayPart,
  type DeclarationReflection,
  type ProjectReflection,
  type Reflection,
  type SomeType,
} from "typedoc";
import { root } from "../packages.ts";

export const text = (markdown: string): CommentDisplayPart => ({ kind: "text", text: markdown });

export const code = (source: string, language: string): CommentDisplayPart => ({
  kind: "code",
  text: `\n\n\`\`\`\`${language}\n${source.trimEnd()}\n\`\`\`\`\n\n`,
});

export const link = (target: Reflection, label = target.name): CommentDisplayPart => ({
  kind: "inline-tag",
  tag: "@link",
  text: label,
  target,
});

export const byName = (a: Reflection, b: Reflection): number => a.name.localeCompare(b.name);

export const modulesOf = (project: ProjectReflection): DeclarationReflection[] =>
  project.getChildrenByKind(ReflectionKind.Module);

/** A package, or the export of it with this name and kind. */
export function find(
  project: ProjectReflection,
  packageName: string,
  name?: string,
  kind = ReflectionKind.All,
): DeclarationReflection | undefined {
  const module = modulesOf(project).find((it) => it.name === packageName);
  return name === undefined ? module : module?.children?.find((it) => it.name === name && it.kindOf(kind));
}

/** The file that a page shows, from the root of the repository. */
export function fileOf(page: Reflection): string | undefined {
  const path = page.project.files.getReflectionPath(page);
  return path && relative(root, path);
}

/** Links to `file` then open this page. */
export function addPage(
  parent: ProjectReflection | DocumentReflection,
  title: string,
  content: CommentDisplayPart[],
  file?: string,
): DocumentReflection {
  const page = new DocumentReflection(title, parent, [text(`# ${title}\n\n`), ...content], {});
  parent.addChild(page);
  parent.project.registerReflection(page, undefined, file as Parameters<ProjectReflection["registerReflection"]>[2]);
  return page;
}

/** Replaces every type that is written anywhere, inner ones first. */
export function replaceTypes(
  project: ProjectReflection,
  replace: (type: SomeType, user: Reflection) => SomeType,
): void {
  for (const user of Object.values(project.reflections)) {
    const visit = (value: unknown): unknown => {
      if (Array.isArray(value)) return value.some(holdsType) ? value.map(visit) : value;
      if (!(value instanceof Type)) return value;
      visitFields(value);
      return replace(value as SomeType, user);
    };
    const visitFields = (owner: object): void => {
      for (const [name, value] of Object.entries(owner)) if (holdsType(value)) Reflect.set(owner, name, visit(value));
    };
    visitFields(user);
  }
}

function holdsType(value: unknown): boolean {
  return value instanceof Type || (Array.isArray(value) && value.some(holdsType));
}
