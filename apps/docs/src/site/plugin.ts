// All that the site adds to TypeDoc.
import { Application } from "typedoc";
import { arrange, SiteTheme } from "./contents.ts";
import { addSourcePages } from "./source-pages.ts";
import { linkReference, listOptionFunctions, retitle } from "./page-text.ts";
import { simplifySignatures } from "./plain-signatures.ts";
import { replaceSearch } from "./search-entries.ts";
import { hideUnexportedBases, linkTypes } from "./type-links.ts";

/** The priorities around TypeDoc's own steps, which work out hierarchies, read the README and make groups. */
const [BEFORE, AFTER] = [1000, -1000];

export function site(app: Application): void {
  for (const step of [simplifySignatures, hideUnexportedBases, linkTypes]) {
    app.on(Application.EVENT_PROJECT_REVIVE, step, BEFORE);
  }
  for (const step of [retitle, linkReference, listOptionFunctions, addSourcePages, arrange]) {
    app.on(Application.EVENT_PROJECT_REVIVE, step, AFTER);
  }
  app.renderer.defineTheme("rddjs", SiteTheme);
  replaceSearch(app.renderer);
}
