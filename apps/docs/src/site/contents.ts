// The order of the sidebar and of the list of all pages.
import {
  DefaultTheme,
  ReflectionGroup,
  ReflectionKind,
  type DeclarationReflection,
  type DocumentReflection,
  type NavigationElement,
  type ProjectReflection,
} from "typedoc";
import { byName, fileOf, find, modulesOf } from "./model.ts";
import { HELPER_TYPES } from "./type-links.ts";

type Page = DeclarationReflection | DocumentReflection;

const START = [
  "docs/installing.md",
  "docs/programming-guide.md",
  "docs/recipes.md",
  "apps/examples/README.md",
  "docs/coming-from-spark.md",
];
const REFERENCE = ["apps/cli/README.md", "docs/errors.md", "docs/object-files.md", "docs/memo-format.md", HELPER_TYPES];
const CONTRIBUTING = ["CONTRIBUTING.md", "docs/architecture.md"];

/** The other pages of docs/ are guides, in the order of the README's table. What is left is for contributors. */
export function arrange(project: ProjectReflection): void {
  const unplaced = new Set<Page>([...modulesOf(project), ...(project.documents ?? [])]);
  const take = (wanted: (page: Page) => boolean | undefined): Page[] =>
    [...unplaced].filter((page) => wanted(page) && unplaced.delete(page));
  const named = (names: readonly string[]): Page[] =>
    names.flatMap((name) => take((page) => page.name === name || fileOf(page) === name));
  const row = (page: Page): number =>
    project.readme!.findLastIndex(
      (part) => part.kind === "relative-link" && project.files.resolve(part.target!, project) === page,
    );

  const classes = ["RDD", "RDDContext"].map((name) => find(project, "rddjs", name)!);
  const [start, reference, contributing] = [START, ["rddjs", ...REFERENCE], CONTRIBUTING].map(named);
  const sections = {
    Start: start,
    Guides: take((page) => fileOf(page)?.startsWith("docs/")).sort((a, b) => row(a) - row(b)),
    Reference: [...classes, ...reference],
    Packages: take((page) => page.kindOf(ReflectionKind.Module)).sort(byName),
    Contributing: [...contributing, ...unplaced],
  };
  project.groups = Object.entries(sections).map(([title, children]) =>
    Object.assign(new ReflectionGroup(title, project), { children }),
  );
  // The order of the source suits members, but not the exports of many files.
  for (const { groups = [] } of modulesOf(project)) for (const { children } of groups) children.sort(byName);
}

/** With the front page in it, the first section is open on arrival. */
export class SiteTheme extends DefaultTheme {
  override buildNavigation(project: ProjectReflection): NavigationElement[] {
    const sections = super.buildNavigation(project);
    sections[0].children?.unshift({ text: "Overview", path: "index.html", kind: ReflectionKind.Document });
    return sections;
  }
}
