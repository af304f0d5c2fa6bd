// Fills TypeDoc's search dialog, which keeps its own keys for opening, moving and closing.
/// <reference lib="dom" />
import MiniSearch from "minisearch";

/** A page, a section of one, or a member of a class. */
export interface Entry {
  url: string;
  title: string;
  /** The guide or package that it is in. */
  place: string;
  text: string;
  weight: number;
}

declare const ENTRIES: Entry[];

const MAX_HITS = 20;

const wordsOf = (text: string): string[] => text.match(/[\p{L}\p{N}_]+/gu) ?? [];

/** "parquet" should find `saveAsParquetFile`. */
const withParts = (word: string): string[] =>
  [...new Set([word, ...word.split(/_|(?<=[a-z])(?=[A-Z])/)])].filter(Boolean).map((it) => it.toLowerCase());

let index: MiniSearch | undefined;

function search(query: string): Entry[] {
  if (index === undefined) {
    index = new MiniSearch({ fields: ["title", "place", "text"], tokenize: wordsOf, processTerm: withParts });
    index.addAll(ENTRIES.map((entry, id) => ({ ...entry, id })));
  }
  const name = query.toLowerCase();
  const isNamed = ({ title }: Entry): boolean => `.${title.toLowerCase()}`.endsWith(`.${name}`);
  const hits = index.search(query, {
    combineWith: "AND",
    prefix: true,
    processTerm: (word) => word.toLowerCase(),
    boost: { title: 4 },
    boostDocument: (id: number) => ENTRIES[id].weight * (isNamed(ENTRIES[id]) ? 5 : 1),
  });
  return hits.slice(0, MAX_HITS).map(({ id }) => ENTRIES[id as number]);
}

function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function rowOf({ url, title, place, text }: Entry, query: string, position: number): HTMLElement {
  const found = text.toLowerCase().indexOf(wordsOf(query)[0].toLowerCase());
  const start = found < 40 || title.toLowerCase().includes(query.toLowerCase()) ? 0 : text.lastIndexOf(" ", found - 20);
  const words = element(
    "span",
    { className: "text" },
    element("b", {}, title),
    element("span", { className: "parent" }, ` ${place}`),
    element("small", {}, (start > 0 ? "…" : "") + text.slice(Math.max(0, start)).slice(0, 160)),
  );
  const anchor = element("a", { href: document.documentElement.dataset.base + url, tabIndex: -1 }, words);
  return element("li", { id: `hit-${position}`, role: "option", ariaSelected: "false" }, anchor);
}

function attach(): void {
  const field = document.querySelector<HTMLInputElement>("#tsd-search-input")!;
  const [dialog, list, status] = ["", "-results", "-status"].map((it) => document.getElementById(`tsd-search${it}`)!);
  const update = (): void => {
    const query = field.value.trim();
    const hits = search(query);
    list.replaceChildren(...hits.map((hit, position) => rowOf(hit, query, position)));
    status.textContent = query !== "" && hits.length === 0 ? `Nothing was found for ${query}` : "";
    field.setAttribute("aria-activedescendant", "");
  };
  status.textContent = "";
  if (field.value !== "") update();
  field.addEventListener("input", update);
  field.addEventListener("keydown", ({ key }) => {
    if (key === "Enter" && !field.getAttribute("aria-activedescendant")) list.querySelector("a")?.click();
  });
  // A hit on this page loads no other, so the dialog would stay.
  list.addEventListener("click", () => dialog.dispatchEvent(new Event("cancel")));
}

if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", attach);
else attach();
