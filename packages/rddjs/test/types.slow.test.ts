// Compiles the *.test-d.ts files against the built package, as a user's project would.
import { readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";

const typeTests = readdirSync(__dirname)
  .filter((name) => name.endsWith(".test-d.ts"))
  .map((name) => join(__dirname, name));

const PROJECTS = {
  nodenext: { module: ts.ModuleKind.NodeNext },
  bundler: { module: ts.ModuleKind.Preserve, moduleResolution: ts.ModuleResolutionKind.Bundler },
};

function compile(settings: ts.CompilerOptions) {
  const options = { strict: true, skipLibCheck: false, noEmit: true, lib: ["lib.es2022.d.ts"], types: ["node"] };
  const program = ts.createProgram(typeTests, { ...options, target: ts.ScriptTarget.ES2022, ...settings });
  // Checking Node's, fp-ts's and the language's own declarations would take most of the time.
  const ours = program.getSourceFiles().filter(({ fileName }) => !fileName.includes("/node_modules/"));
  return { program, ours };
}

function placeOf(file: ts.SourceFile, position = 0) {
  return `${file.fileName}:${file.getLineAndCharacterOfPosition(position).line + 1}`;
}

function placesOfAny(file: ts.SourceFile) {
  const places: string[] = [];
  const visit = (node: ts.Node) => {
    if (node.kind === ts.SyntaxKind.AnyKeyword) places.push(placeOf(file, node.getStart(file)));
    ts.forEachChild(node, visit);
  };
  visit(file);
  return places;
}

test.each(Object.entries(PROJECTS))("the type tests and the published types compile under %s", (_, settings) => {
  const { program, ours } = compile(settings);
  const published = ours.filter((file) => file.isDeclarationFile);
  expect(published.map(({ fileName }) => resolve(fileName))).toContain(join(__dirname, "../dist/index.d.ts"));

  const errors = ours.flatMap((file) =>
    [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      ({ start, messageText }) => `${placeOf(file, start)} ${ts.flattenDiagnosticMessageText(messageText, "\n")}`,
    ),
  );
  expect(errors).toEqual([]);
  expect(published.flatMap(placesOfAny)).toEqual([]);
});
