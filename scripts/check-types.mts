// tsc over all the code, except that tests need no annotations. Turning noImplicitAny off for them would also
// change how the sources that they import are typed.
import ts from "typescript";
import { path } from "zx";
import { root } from "./workspace.mts";

const host: ts.FormatDiagnosticsHost = {
  getCanonicalFileName: (name) => name,
  getCurrentDirectory: () => root,
  getNewLine: () => "\n",
};

function asksTestForAnnotation({ file, messageText }: ts.Diagnostic): boolean {
  const inTest = file !== undefined && path.relative(root, file.fileName).split(path.sep).includes("test");
  return inTest && ts.flattenDiagnosticMessageText(messageText, " ").includes("implicitly has");
}

const source = ts.readJsonConfigFile(path.join(root, "tsconfig.json"), (name) => ts.sys.readFile(name));
const config = ts.parseJsonSourceFileConfigFileContent(source, ts.sys, root);
const program = ts.createProgram(config.fileNames, config.options);
const errors = [...config.errors, ...ts.getPreEmitDiagnostics(program)].filter((it) => !asksTestForAnnotation(it));
process.stdout.write(ts.formatDiagnostics(errors, host));
if (errors.length > 0) process.exitCode = 1;
