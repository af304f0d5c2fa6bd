// TypeDoc's search knows only names. This replaces it with one over each section of each page.
import { join } from "node:path";
import { build } from "esbuild";
import { HTMLElement, parse, type Node } from "node-html-parser";
import { Reflection, ReflectionKind, Renderer, type PageEvent } from "typedoc";
import type { Entry } from "./browser/search.ts";
import { find } from "./model.ts";

/** Lists of links and the buttons of code blocks say nothing of their own. */
const NOISE = ".tsd-breadcrumb, .tsd-index-group, .tsd-member-summaries, .tsd-sources, .tsd-tag, button, summary";

export function replaceSearch(renderer: Renderer): void {
  const entries: Entry[] = [];
  renderer.on(Renderer.EVENT_END_PAGE, (page) => entries.push(...entriesOf(page)));
  renderer.postRenderAsyncJobs.push(async ({ outputDirectory }) => {
    await build({
      entryPoints: [join(import.meta.dirname, "browser/search.ts")],
      outfile: join(outputDirectory, "assets/search.js"),
      define: { ENTRIES: JSON.stringify(sharingWeights(entries)) },
      bundle: true,
      minify: true,
    });
  });
}

/** A heading that many pages have, such as Install, must not crowd out the page about it. */
function sharingWeights(entries: readonly Entry[]): Entry[] {
  const sections = entries.filter(({ url }) => url.includes("#"));
  const sharers = (entry: Entry): number =>
    entry.url.includes("#") ? sections.filter(({ title }) => title === entry.title).length : 1;
  return entries.map((entry) => ({ ...entry, weight: entry.weight / sharers(entry) }));
}

function entriesOf({ model, url, contents }: PageEvent): Entry[] {
  if (!(model instanceof Reflection) || url === "modules.html") return [];
  const isExport = model.parent?.kindOf(ReflectionKind.Module) === true;
  const owner = isExport ? model.parent!.name : model.name;
  // Much of rddjs is also exported by the package that defines it.
  if (isExport && owner !== "rddjs" && find(model.project, "rddjs", model.name)) return [];
  const weight = weightOf(model, isExport, owner);
  const entries: Entry[] = [{ url, title: model.name, place: isExport ? owner : "", text: "", weight }];
  const visit = (node: Node): void => {
    if (node instanceof HTMLElement && /^H[23]$/.test(node.tagName) && node.id) {
      const heading = node.text.trim();
      const title = isExport ? `${model.name}.${heading}` : heading;
      entries.push({ url: `${url}#${node.id}`, title, place: owner, text: "", weight });
    } else if (node instanceof HTMLElement) {
      node.childNodes.forEach(visit);
      if (!/^(A|SPAN|CODE|EM|STRONG|WBR)$/.test(node.tagName)) entries.at(-1)!.text += " ";
    } else entries.at(-1)!.text += node.text;
  };
  // An empty `blockTextElements` parses the inside of <pre> too.
  const content = parse(contents!, { blockTextElements: {} }).querySelector(".col-content")!;
  for (const element of content.querySelectorAll(`${NOISE}, h1`)) element.remove();
  visit(content);
  return entries.map((entry) => ({ ...entry, text: entry.text.replace(/\s+/g, " ").trim() }));
}

/** Guides, rddjs and its connectors come before the insides of the engine. */
function weightOf(page: Reflection, isExport: boolean, owner: string): number {
  const isInner = owner.startsWith("@rddjs/") && !owner.startsWith("@rddjs/io-");
  if (isInner) return isExport ? 0.1 : 0.3;
  if (page.parent?.isDocument()) return 0.3;
  // A README is one long text, which would lose to any short comment.
  return page.kindOf(ReflectionKind.Module) ? 2 : 1;
}
