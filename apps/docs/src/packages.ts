import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";

interface Manifest {
  name: string;
  private?: boolean;
  main?: string;
  bin?: unknown;
  dependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
}

export interface Package {
  manifest: Manifest;
  name: string;
  folder: string;
  directory: string;
  /** The built declarations of its public entry. */
  entry: string;
}

export const root = join(import.meta.dirname, "../../..");

/** What users can install. */
export const published: Package[] = ["packages", "apps"]
  .flatMap((parent) =>
    readdirSync(join(root, parent)).map((folder) => ({ folder, directory: join(root, parent, folder) })),
  )
  .filter(({ directory }) => existsSync(join(directory, "package.json")))
  .map(({ folder, directory }) => {
    const manifest = JSON.parse(readFileSync(join(directory, "package.json"), "utf8")) as Manifest;
    return { name: manifest.name, folder, directory, manifest, entry: join(directory, "dist/index.d.ts") };
  })
  .filter(({ manifest }) => !manifest.private);

/** Those with an API. */
export const packages = published.filter(({ manifest }) => manifest.main !== undefined);

/** A strict project on Node 20. */
export const USERS_OPTIONS: ts.CompilerOptions = {
  strict: true,
  skipLibCheck: true,
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2023,
  lib: ["lib.es2023.d.ts", "lib.esnext.disposable.d.ts"],
  types: ["node"],
  typeRoots: [join(root, "node_modules/@types")],
};

export function exportsOf(program: ts.Program, entry: string): ts.Symbol[] {
  const checker = program.getTypeChecker();
  const file = program.getSourceFile(entry);
  if (file === undefined) throw new Error(`${entry} is missing. Run npm run build.`);
  const module = checker.getSymbolAtLocation(file);
  return module === undefined ? [] : checker.getExportsOfModule(module);
}
