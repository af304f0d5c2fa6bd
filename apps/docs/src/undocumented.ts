import ts from "typescript";
import { exportsOf, USERS_OPTIONS } from "./packages.ts";

/**
 * What the exports of a declaration file, and their members, lack. Each needs a comment and an example, but the fields
 * of an interface need only the comment, and the overloads of a method need one example between them.
 */
export function undocumented(entry: string): string[] {
  const program = ts.createProgram([entry], USERS_OPTIONS);
  const checker = program.getTypeChecker();
  const problems = exportsOf(program, entry).flatMap((exported) => {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    return [
      ...lacks(exported.name, symbol.declarations),
      ...lacks(`new ${exported.name}`, symbol.members?.get(ts.InternalSymbolName.Constructor)?.declarations),
      ...membersOf(checker, symbol).flatMap((member) =>
        lacks(`${exported.name}.${checker.symbolToString(member)}`, member.declarations),
      ),
    ];
  });
  return [...new Set(problems)];
}

/** Static and instance members, inherited ones included. */
function membersOf(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol[] {
  const hasInstances = symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface);
  return [
    ...(hasInstances ? checker.getDeclaredTypeOfSymbol(symbol).getProperties() : []),
    ...(symbol.flags & ts.SymbolFlags.Value ? checker.getTypeOfSymbol(symbol).getProperties() : []),
  ];
}

function hasTag(declaration: ts.Declaration, name: string): boolean {
  return ts.getJSDocTags(declaration).some(({ tagName }) => tagName.text === name);
}

function isOursAndPublic(declaration: ts.Declaration): boolean {
  return (
    !declaration.getSourceFile().fileName.includes("/node_modules/") &&
    !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier) &&
    !hasTag(declaration, "hidden")
  );
}

function hasComment(declaration: ts.Declaration): boolean {
  return ts.getJSDocCommentsAndTags(declaration).some((doc) => ts.isJSDoc(doc) && Boolean(doc.comment));
}

function lacks(name: string, all: readonly ts.Declaration[] = []): string[] {
  const declarations = all.filter(isOursAndPublic);
  if (!declarations.every(hasComment)) return [`${name} has no doc comment.`];
  const isField = declarations.every(ts.isPropertySignature);
  return isField || declarations.some((it) => hasTag(it, "example")) ? [] : [`${name} has no @example.`];
}
