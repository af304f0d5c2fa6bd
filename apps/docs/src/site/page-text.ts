// Edits to the words of pages, whose Markdown is written to be read in the repository.
import { Option } from "rddjs";
import { CommentTag, IntrinsicType, ReflectionKind, type CommentDisplayPart, type ProjectReflection } from "typedoc";
import { find, link, modulesOf, text } from "./model.ts";

const TITLE = /^# (.+)/;

/** A guide is listed under its heading, not its path. A package's page has a title, so its README needs none. */
export function retitle(project: ProjectReflection): void {
  for (const guide of project.documents ?? []) guide.name = TITLE.exec(guide.content[0].text)?.[1] ?? guide.name;
  for (const { readme } of modulesOf(project)) if (readme) readme[0].text = readme[0].text.replace(TITLE, "");
}

/** Puts links to the reference before the first section of the front page. */
export function linkReference(project: ProjectReflection): void {
  const to = (name?: string): CommentDisplayPart =>
    link(find(project, "rddjs", name)!, name ?? "all that rddjs exports");
  const readme = project.readme!;
  const index = readme.findIndex((part) => part.text.includes("\n## "));
  const whole = readme[index].text;
  const cut = whole.indexOf("\n## ");
  const line = [
    text("\n**API reference:** "),
    to("RDD"),
    text(", "),
    to("RDDContext"),
    text(" and "),
    to(),
    text(".\n"),
  ];
  readme.splice(index, 1, text(whole.slice(0, cut)), ...line, text(whole.slice(cut)));
}

/** `Option` is a module of fp-ts, whose members TypeDoc does not show. */
export function listOptionFunctions(project: ProjectReflection): void {
  const names = Object.entries(Option).flatMap(([name, value]) => (typeof value === "function" ? [`\`${name}\``] : []));
  const list = new CommentTag("@functions", [text(names.sort().join(", "))]);
  const option = find(project, "rddjs", "Option", ReflectionKind.Variable)!;
  option.type = new IntrinsicType('typeof import("fp-ts/Option")');
  option.comment!.blockTags.push(list);
}
