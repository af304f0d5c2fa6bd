import { chromium, type Browser } from "playwright-core";
import { which } from "zx";
import { installDebianPackage } from "./servers/daemon";

const find = async (): Promise<string | null> => process.env.CHROMIUM ?? (await which("chromium", { nothrow: true }));

/** It can resolve no name, so neither the pages nor the browser reach another machine. */
export async function launchChromium(): Promise<Browser> {
  if (!(await find())) await installDebianPackage("chromium");
  return chromium.launch({
    executablePath: (await find())!,
    args: ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
  });
}
