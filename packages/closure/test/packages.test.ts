import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { createProject, packageRoot } from "./project";

function node(root, script, input = "") {
  const options = { cwd: root, input, encoding: "utf8" } as const;
  return execFileSync(process.execPath, ["--input-type=module", "--eval", script], options).trim();
}

const send = (imports, fn) => `
  import { serializeFunction } from "@rddjs/closure";
  ${imports}
  console.log(Buffer.from(serializeFunction(${fn})).toString("base64"));`;
const receive = `
  import { readFileSync } from "node:fs";
  import { deserializeFunction } from "@rddjs/closure";
  const run = deserializeFunction(Buffer.from(readFileSync(0, "utf8"), "base64")).then((fn) => fn(1));
  console.log(await run.then(JSON.stringify, (error) => error.message));`;

/** A project with its own copy of this package, as on another machine. */
function otherMachine() {
  const project = createProject();
  const installed = join(project.root, "node_modules/@rddjs/closure");
  rmSync(installed);
  for (const part of ["dist", "package.json"])
    cpSync(join(packageRoot, part), join(installed, part), { recursive: true });
  return project;
}

const [here, there, outdated] = [createProject(), otherMachine(), otherMachine()];

test("packages are found by name on a machine with other paths, transitive ones too", () => {
  const imports = `
    import { viaDependency } from "cjs-package";
    import { Tally } from "esm-package";
    import { linkedPid } from "linked-package";
    const indirect = viaDependency(1);`;
  const fn = `async (n) => [indirect(n), new Tally(n).next(), linkedPid() === process.pid, (await import("esm-package")).default(n)]`;
  const bytes = node(here.root, send(imports, fn));
  for (const folder of ["node_modules", "workspace"]) rmSync(join(here.root, folder), { recursive: true });
  expect(node(there.root, receive, bytes)).toBe("[2,2,true,3]");

  outdated.write("node_modules/esm-package/package.json", `{ "name": "esm-package", "version": "0.9.0" }`);
  expect(node(outdated.root, receive, bytes)).toContain("needs esm-package@1.0.0, but only version 0.9.0 is installed");
});

const user = createProject();

test("a package's instance with #private fields is refused", () => {
  const script = send(`import { Tally } from "esm-package"; const tally = new Tally(1);`, "() => tally.next()");
  const { stderr } = spawnSync(process.execPath, ["--input-type=module", "--eval", script], { cwd: user.root });
  expect(stderr.toString()).toMatch(
    /tally is a Tally from esm-package, whose package keeps its state in #private fields.*perExecutor/,
  );
});

test("the user's function is copied even after it was stored in a package", () => {
  const imports = `import cjs from "cjs-package"; const mine = (cjs.curried = (n) => n + 41);`;
  expect(node(user.root, receive, node(user.root, send(imports, "(n) => [mine(n), cjs.whereLoaded.name]")))).toBe(
    '[42,""]',
  );
});

const addOn = `
  typedef void *any;
  int napi_create_int32(any, int, any *);
  int napi_create_function(any, const char *, unsigned long, any (*)(any, any), any, any *);
  int napi_set_named_property(any, any, const char *, any);
  static any answer(any env, any info) { any value; napi_create_int32(env, 42, &value); return value; }
  any napi_register_module_v1(any env, any exports) {
    any fn;
    napi_create_function(env, "answer", 6, answer, 0, &fn);
    napi_set_named_property(env, exports, "answer", fn);
    return exports;
  }`;
const canCompile = process.platform === "linux" && spawnSync("cc", ["--version"]).status === 0;

test.runIf(canCompile).each(["node_modules/native", "build"])(
  "a native add-on in %s is loaded, not copied",
  (folder) => {
    user.write(`${folder}/addon.c`, addOn);
    user.write("node_modules/native/package.json", `{ "name": "native", "version": "1.0.0" }`);
    execFileSync("cc", ["-shared", "-fPIC", "addon.c", "-o", "addon.node"], { cwd: join(user.root, folder) });
    const imports = `
    import { createRequire } from "node:module";
    const { answer } = createRequire(process.cwd() + "/")("./${folder}/addon.node");`;
    expect(node(user.root, receive, node(user.root, send(imports, "(n) => answer() + n")))).toBe("43");
  },
);
