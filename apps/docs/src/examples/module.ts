import ts from "typescript";
import type { Block } from "./blocks.ts";

/** A block as a module that can be compiled. Its lines are those of the block. */
export interface ExampleModule {
  text: string;
  /** The lines, from 0, that have a `// => value`. The run fails unless each has been compared. */
  promised: number[];
}

/** A `// => value` after a statement or on the next line, and the indented comment lines that go on with the value. */
const PROMISE = /^(\s*)\/\/ =>(.*(?:\n[ \t]*\/\/(?: {2}| ?[\]})]).*)*)/;

export function moduleOf(block: Block, exportsByPackage: ReadonlyMap<string, readonly string[]>): ExampleModule {
  const source = ts.createSourceFile("example.mts", block.code, ts.ScriptTarget.Latest, true);
  const promised = block.code.split("\n").flatMap((text, line) => (/\/\/\s*=>/.test(text) ? [line] : []));
  const imports = [`import { expectValue } from "./runner.mjs";`, ...implicitImports(source, block, exportsByPackage)];
  return { text: imports.join(" ") + withComparisons(source), promised };
}

/** A block that imports from rddjs itself must stand alone. Any other gets `sc` and the exports that it names. */
function implicitImports(
  source: ts.SourceFile,
  { owner }: Block,
  exportsByPackage: ReadonlyMap<string, readonly string[]>,
): string[] {
  const imported = ts.preProcessFile(source.text).importedFiles;
  if (imported.some(({ fileName }) => exportsByPackage.has(fileName))) return [];

  const missing = new Set(source.text.match(/[\w$]+/g));
  const forgetDeclared = (node: ts.Node): void => {
    const name = ts.getNameOfDeclaration(node as ts.Declaration);
    if (name !== undefined && ts.isIdentifier(name)) missing.delete(name.text);
    if (ts.isVariableStatement(node)) node.declarationList.declarations.forEach(forgetDeclared);
    if (ts.isImportDeclaration(node)) node.importClause?.namedBindings?.forEachChild(forgetDeclared);
  };
  source.statements.forEach(forgetDeclared);
  return ["./runner.mjs", owner, "rddjs"].flatMap((from) =>
    (exportsByPackage.get(from) ?? ["sc"])
      .filter((name) => missing.delete(name))
      .map((name) => `import { ${name} } from "${from}";`),
  );
}

export function withComparisons(source: ts.SourceFile): string {
  let text = "";
  let copied = 0;
  const visit = (node: ts.Node): void => {
    const promise = PROMISE.exec(source.text.slice(node.end));
    const declared = ts.isVariableStatement(node) ? node.declarationList.declarations[0].name : undefined;
    if (promise === null || !(declared !== undefined || ts.isExpressionStatement(node)))
      return node.forEachChild(visit);

    const [whole, gap, value] = promise;
    const { line } = source.getLineAndCharacterOfPosition(node.end + gap.length);
    const actual = declared?.getText() ?? (node as ts.ExpressionStatement).expression.getText();
    text += source.text.slice(copied, declared === undefined ? node.getStart() : node.end);
    text += `expectValue(${line}, ${actual},${gap}${value.replace(/\n[ \t]*\/\//g, "\n")});`;
    copied = node.end + whole.length;
  };
  visit(source);
  return text + source.text.slice(copied);
}
