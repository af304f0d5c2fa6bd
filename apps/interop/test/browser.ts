// Real Chromium. With RDDJS_SCREENSHOTS set to a folder, tests leave their pictures there.
import { join } from "node:path";
import { afterAll, expect, onTestFinished, vi } from "vitest";
import { launchChromium } from "../src/chromium";

const browser = await launchChromium();
afterAll(() => browser.close());

export async function openPage(address: string, width = 1280) {
  const page = await browser.newPage({ viewport: { width, height: 800 } });
  const url = new URL(address);
  url.hostname = "127.0.0.1";
  const problems: string[] = [];
  page.on("request", (request) => request.url().startsWith(url.origin) || problems.push(request.url()));
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  page.on("pageerror", (error) => problems.push(error.message));
  onTestFinished(() => page.close());
  await page.goto(url.href);
  const shows = (pattern: RegExp) =>
    vi.waitFor(async () => expect(await page.innerText("body")).toMatch(pattern), 30_000);
  const picture = (name: string) =>
    process.env.RDDJS_SCREENSHOTS &&
    page.screenshot({ path: join(process.env.RDDJS_SCREENSHOTS, `${name}.png`), fullPage: true });
  const visit = (path: string) => page.goto(new URL(path, url).href);
  return { page, problems, shows, picture, visit };
}
