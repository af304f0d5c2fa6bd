import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";

export interface Package {
  name: string;
  folder: string;
  directory: string;
  /** The built declarations of its public entry. */
  entry: string;
}

export const root = join(import.meta.dirname, "../../..");

export const packages: Package[] = readdirSync(join(root, "packages"))
  .map((folder) => ({ folder, directory: join(root, "packages", folder) }))
  .filter(({ directory }) => existsSync(join(directory, "package.json")))
  .map(({ folder, directory }) => {
    const { name } = JSON.parse(readFileSync(join(directory, "package.json"), "utf8")) as { name: string };
    return { name, folder, directory, entry: join(directory, "dist/index.d.ts") };
  });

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
