// The documentation site in a real browser. It is built first, unless RDDJS_SITE names a folder that holds it.
/// <reference lib="dom" />
import { once } from "node:events";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { dirname, extname, join } from "node:path";
import type { Page } from "playwright-core";
import { Option } from "rddjs";
import { afterAll, describe, expect, test, vi } from "vitest";
import { $ } from "zx";
import { openPage } from "./browser";

vi.setConfig({ testTimeout: 300_000 });

const root = join(import.meta.dirname, "../../..");
const scratch = mkdtempSync(join(tmpdir(), "interop-site-"));
const site = process.env.RDDJS_SITE ?? join(scratch, "site");
if (!process.env.RDDJS_SITE) await $({ cwd: join(root, "apps/docs") })`npm run -s site -- --out ${site}`;

const TYPES = { ".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml" };
const server = createServer(({ url }, response) => {
  const path = join(site, decodeURIComponent(new URL(url!, "http://site").pathname).replace(/\/$/, "/index.html"));
  if (!existsSync(path)) return void response.writeHead(url === "/favicon.ico" ? 204 : 404).end();
  const headers = {
    "content-type": TYPES[extname(path)] ?? "application/octet-stream",
    "cache-control": "max-age=600",
  };
  response.writeHead(200, headers).end(readFileSync(path));
}).listen(0, "127.0.0.1");
await once(server, "listening");
afterAll(() => {
  server.close();
  rmSync(scratch, { recursive: true });
});

const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
const open = (path: string, width?: number) => openPage(`${origin}/${path}`, width);
const texts = async (page: Page, selector: string) =>
  (await page.locator(selector).allTextContents()).map((text) => text.replace(/\s+/g, " ").trim());

const RDD_PAGE = "classes/rddjs.RDD.html";

/** Lays out each page in turn in one tab, which is many times quicker than going to each. */
async function surveyEveryPage() {
  const { page } = await open("index.html", 390);
  const paths = readdirSync(site, { recursive: true, encoding: "utf8" }).filter((path) => path.endsWith(".html"));
  return page.evaluate(async (paths) => {
    const pages = [];
    for (const path of paths) {
      history.replaceState(null, "", `/${path}`);
      const source = new DOMParser().parseFromString(await (await fetch(location.href)).text(), "text/html");
      document.body.replaceChildren(...Array.from(source.querySelectorAll("body > :not(script)")));
      document.body.style.display = "";
      await Promise.all(Array.from(document.images, (image) => image.decode()));
      const all = (selector: string) => Array.from(document.querySelectorAll<HTMLAnchorElement>(selector));
      const words = (selector: string) => all(selector).map((it) => it.textContent.replace(/\s+/g, " ").trim());
      pages.push({
        path,
        width: document.documentElement.scrollWidth,
        titles: words("h1"),
        ids: all("[id]").map(({ id }) => id),
        links: all("a[href]").map(({ href }) => href),
        signatures: words(".tsd-signature"),
        unlinkedTypes: words(".tsd-signature span.tsd-signature-type:not([class*=tsd-kind])"),
        bases: words(".tsd-hierarchy-item > span.tsd-signature-type, .tsd-sources p:not(:has(a))"),
        linkedBases: all(".tsd-hierarchy-item > a").map(({ href }) => href),
        bareParameters: words(
          ".tsd-signatures > li > .tsd-description > .tsd-parameters > ul > li:not(:has(> .tsd-comment)) > span",
        ),
      });
    }
    return pages;
  }, paths);
}

test("every page fits a phone, has one title, and names and links only what has a page", async () => {
  const pages = await surveyEveryPage();
  expect(pages.length).toBeGreaterThan(200);
  const none = (fault: string, find: (page: (typeof pages)[number]) => unknown[]) =>
    expect
      .soft(
        pages.flatMap((page) => find(page).map((it) => `${page.path}: ${String(it)}`)),
        fault,
      )
      .toEqual([]);

  none("scrolls sideways", ({ width }) => (width > 390 ? [width] : []));
  none("has not one title", ({ titles }) => (titles.length === 1 ? [] : [titles]));

  const ids = new Map(pages.map((page) => [`/${page.path}`, page.ids]));
  const opens = ({ pathname, hash }: URL) =>
    /\.(png|svg|rddobj)$/.test(pathname)
      ? existsSync(join(site, pathname))
      : ids
          .get(pathname.replace(/^\/$/, "/index.html"))
          ?.concat("")
          .includes(decodeURIComponent(hash.slice(1)));
  none("links to no page", ({ links }) => links.filter((link) => link.startsWith(origin) && !opens(new URL(link))));

  const declared = await $({
    cwd: root,
  })`git grep -hoP '^(export )?(abstract )?(type|interface|class) \\K\\w+' packages/*/src`;
  const ours = new Set(declared.lines().filter((name) => name !== "Awaited")); // TypeScript has one too
  none("names a type that has no page", ({ unlinkedTypes }) => unlinkedTypes.filter((name) => ours.has(name)));
  none("shows the compiler's helpers", ({ signatures }) =>
    signatures.filter((text) => /\b(Pair|Hint|Seed|Merger|Grown|NoInfer|__module)\b/.test(text)),
  );
  none("shows a hidden base", ({ bases, linkedBases }) => [
    ...bases.filter((name) => !/^(Error|Omit|".*")$/.test(name)),
    ...linkedBases.filter((link) => link.includes("/documents/")),
  ]);
  none("has a bare parameter", ({ path, bareParameters }) => (path.includes("/rddjs.") ? bareParameters : []));
});

test("the front page and the sidebar lead a newcomer to the reference", async () => {
  const { page, problems, picture } = await open("index.html");
  await page.waitForSelector("#tsd-nav-container a.current");
  const sections = await texts(page, "#tsd-nav-container > li > details > summary");
  expect(sections).toEqual(["Start", "Guides", "Reference", "Packages", "Contributing"]);
  const shown = await texts(page, "#tsd-nav-container a:visible");
  expect(shown.slice(0, 3)).toEqual(["Overview", "Installing", "Programming guide"]);
  await picture("site-front");
  await page.locator(".col-content").getByRole("link", { name: "RDD", exact: true }).first().click();
  await page.waitForURL(`**/${RDD_PAGE}`);
  expect(problems).toEqual([]);
});

describe("the reference", () => {
  const groupsOf = (page: Page) =>
    page.$$eval(".tsd-index-section", (sections) =>
      sections.map((section) => ({
        title: section.querySelector("h3")!.textContent,
        names: Array.from(section.querySelectorAll(".tsd-index-link > span"), (name) => name.textContent),
      })),
    );

  test.each(["RDD", "RDDContext"])("has every method of %s in a group", async (name) => {
    const titles = (await groupsOf((await open(`classes/rddjs.${name}.html`)).page)).map(({ title }) => title);
    expect(titles).not.toContain("Methods");
    expect(titles.length).toBeGreaterThan(5);
  });

  test("groups transformations and actions as the guide's tables do", async () => {
    const guide = readFileSync(join(root, "docs/programming-guide.md"), "utf8");
    const tables = [...guide.matchAll(/^\| To +\| (\w+) +\|\n.*\n((?:\|.*\n)+)/gm)];
    const wanted = tables.flatMap(([, kind, rows]) =>
      [...rows.matchAll(/^\| (.+?) +\|(.*)/gm)].map(([, purpose, names]) => ({
        title: `${kind}: ${purpose}`,
        names: expect.arrayContaining(names.match(/\w+/g)!),
      })),
    );
    expect(tables).toHaveLength(2);
    expect((await groupsOf((await open(RDD_PAGE)).page)).slice(0, wanted.length)).toEqual(wanted);
  });

  test("shows one plain signature where overloads only steer inference", async () => {
    const { page } = await open(RDD_PAGE);
    const member = ".tsd-member:has(> #reducebykey)";
    expect((await texts(page, `${member} .tsd-signature`)).map((text) => text.replace(/\s/g, ""))).toEqual([
      "reduceByKey<K,V>(this:RDD<[K,V]>,f:(a:V,b:V)=>V,partitions?:Partitions<K>,):RDD<[K,V]>",
    ]);
    expect(await page.innerText(member)).toMatch(/Merges two values[^]*By default[^]*Example/);
  });

  test("shows the plain overload before the special one", async () => {
    const { page } = await open(RDD_PAGE);
    const signatures = await texts(page, ".tsd-member:has(> #mapasync) .tsd-signature");
    expect(signatures.map((text) => text.includes("AbortSignal"))).toEqual([false, true]);
  });

  test("lists the functions of Option", async () => {
    const functions = Object.keys(Option).filter((name) => typeof Option[name] === "function");
    const listed = await texts((await open("variables/rddjs.Option.html")).page, ".col-content code");
    expect(listed).toEqual(expect.arrayContaining(["isSome", ...functions]));
  });
});

test("an example's page holds every file that it imports", async () => {
  const { page, visit } = await open("documents/Examples.html");
  const links = await page.$$eval(".col-content td a", (all) => all.map((it) => (it as HTMLAnchorElement).href));
  let imported = 0;
  for (const link of links) {
    await visit(link);
    const files = [".", ...(await texts(page, ".col-content h2"))];
    for (const [i, source] of (await texts(page, "code.ts")).entries()) {
      for (const [, name] of source.matchAll(/from "(\.[^"]+)\.js"/g)) {
        expect(files, link).toContain(join(dirname(files[i]), `${name}.ts`));
        imported++;
      }
    }
  }
  expect(imported).toBeGreaterThan(5);
});

describe("search", () => {
  async function openSearch(path: string) {
    const opened = await open(path);
    await opened.page.click("#tsd-search-trigger");
    const search = async (query: string) => {
      await opened.page.fill("#tsd-search-input", query);
      return opened.page.$$eval("#tsd-search-results a", (all) => all.map((it) => it.getAttribute("href")!));
    };
    return { ...opened, search };
  }

  test("finds words, codes and members, with rddjs before its inner packages", async () => {
    const { search, problems, picture } = await openSearch("index.html");
    const firstHits = {
      postgres: /modules.*io-sql/,
      install: /Installing/,
      OUTPUT_EXISTS: /Errors.html#codes|rddjs.ErrorCode/,
      "RDD.map": /rddjs.RDD.html#map$/,
      map: /rddjs.RDD.html#map$/,
      reducebykey: /rddjs.RDD.html#reducebykey$/,
      textFile: /rddjs.RDDContext.html#textfile$/,
      RDD: /rddjs.RDD.html$/,
      StorageLevel: /\/rddjs.StorageLevel/,
    };
    for (const [query, hit] of Object.entries(firstHits)) expect.soft((await search(query))[0], query).toMatch(hit);
    for (const query of ["broadcast", "shuffle", "csv", "cache", "partition"]) {
      expect.soft((await search(query)).slice(0, 3).join(), query).not.toMatch(/_rddjs_(?!io-)/);
    }
    await picture("site-search");
    expect(problems).toEqual([]);
  });

  test("takes any text", async () => {
    const { page, search, problems } = await openSearch("index.html");
    for (const query of ["a:b", "map^", "~", "+-", "*", "(", "\\", "<img src=x>", "constructor", " "])
      await search(query);
    expect(await search("zzzz:qqqq")).toEqual([]);
    // TypeDoc's own listener runs after a pause.
    await page.waitForTimeout(400);
    expect(await page.innerText("#tsd-search-status")).toBe("Nothing was found for zzzz:qqqq");
    expect(problems).toEqual([]);
  });

  test.each([
    ["a click", (page: Page) => page.click("#tsd-search-results a")],
    ["Enter", (page: Page) => page.keyboard.press("Enter")],
    ["an arrow and Enter", (page: Page) => page.keyboard.press("ArrowDown").then(() => page.keyboard.press("Enter"))],
  ])("closes over a hit on the same page, chosen by %s", async (_, choose) => {
    const { page, search } = await openSearch(RDD_PAGE);
    await search("RDD.histogram");
    await choose(page);
    await page.waitForSelector("#tsd-search", { state: "hidden", timeout: 10_000 });
    const top = () => page.$eval("#histogram", (heading) => Math.abs(heading.getBoundingClientRect().top));
    await expect.poll(top, { timeout: 10_000 }).toBeLessThan(200);
  });
});
