import type * as Esbuild from "esbuild";
import type * as Repl from "node:repl";

const OPTIONS: Esbuild.TransformOptions = {
  loader: "ts",
  charset: "utf8",
  logLevel: "silent",
  tsconfigRaw: { compilerOptions: { verbatimModuleSyntax: true } },
};

/** The code without its types, or else why it does not parse. */
function stripped(code: string): string | Esbuild.Message {
  try {
    return (require("esbuild") as typeof Esbuild).transformSync(code, OPTIONS).code;
  } catch (error) {
    const [message] = (error as Partial<Esbuild.TransformFailure>).errors ?? [];
    if (message === undefined) throw error;
    return message;
  }
}

function goesOn(code: string, { text, location }: Esbuild.Message): boolean {
  const isAtEnd = location !== null && location.line > code.trimEnd().split("\n").length;
  return text.includes("end of file") || (isAtEnd && /^Unterminated|"\*\/"/.test(text));
}

export function acceptTypeScript(server: Repl.REPLServer): void {
  const evaluate = server.eval.bind(server);
  const stripping: Repl.REPLEval = (code, context, file, done) => {
    // As at Node's own prompt, braces are an object if they can be.
    const asObject = /^\s*\{[^]*\}\s*$/.test(code) ? stripped(`(${code})`) : undefined;
    const result = typeof asObject === "string" ? asObject : stripped(code);
    if (typeof result === "string") return evaluate(`${result}\n`, context, file, done);
    const error = new SyntaxError(result.text);
    error.stack = String(error);
    done(goesOn(code, result) ? new (require("node:repl") as typeof Repl).Recoverable(error) : error, undefined);
  };
  Object.assign(server, { eval: stripping });
}
