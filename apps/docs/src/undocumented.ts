import ts from "typescript";
import { GROUPS } from "./groups.ts";
import { exportsOf, USERS_OPTIONS } from "./packages.ts";

/**
 * What the exports of a declaration file, and their members, lack. Each needs a comment and an example, but the fields
 * of an interface need only the comment, and the overloads of a method need one example between them. So too
 * each parameter needs one description. If any method of a class has a group, all need one.
 */
export function undocumented(entry: string): string[] {
  const program = ts.createProgram([entry], USERS_OPTIONS);
  const checker = program.getTypeChecker();
  const problems = exportsOf(program, entry).flatMap((exported) => {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const members = membersOf(checker, symbol).map((member) => ({
      name: `${exported.name}.${checker.symbolToString(member)}`,
      declarations: member.declarations ?? [],
    }));
    return [
      ...lacks(exported.name, symbol.declarations),
      ...lacks(`new ${exported.name}`, symbol.members?.get(ts.InternalSymbolName.Constructor)?.declarations),
      ...members.flatMap(({ name, declarations }) => lacks(name, declarations)),
      ...ungrouped(members),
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
  return [
    ...(isField || declarations.some((it) => hasTag(it, "example")) ? [] : [`${name} has no @example.`]),
    ...undescribedParameters(declarations).map((parameter) => `${name} has no @param for ${parameter}.`),
  ];
}

function undescribedParameters(overloads: readonly ts.Declaration[]): string[] {
  const parameters = overloads.flatMap((it) => (ts.isFunctionLike(it) ? it.parameters : []));
  const nameOf = ({ name }: ts.ParameterDeclaration): string => name.getText();
  const described = parameters.filter((it) => ts.getJSDocParameterTags(it).some(hasWords)).map(nameOf);
  return parameters.map(nameOf).filter((name) => name !== "this" && !described.includes(name));
}

function hasWords({ comment }: ts.JSDocTag): boolean {
  return /\w/.test(ts.getTextOfJSDocComment(comment) ?? "");
}

function ungrouped(members: readonly { name: string; declarations: readonly ts.Declaration[] }[]): string[] {
  const methods = members
    .filter(({ declarations }) => declarations.some((it) => ts.isMethodDeclaration(it) && isOursAndPublic(it)))
    .map(({ name, declarations }) => {
      const tag = declarations.flatMap((it) => ts.getJSDocTags(it)).find(({ tagName }) => tagName.text === "group");
      return { name, group: ts.getTextOfJSDocComment(tag?.comment) ?? "" };
    });
  if (methods.every(({ group }) => group === "")) return [];
  return methods
    .filter(({ group }) => !GROUPS.includes(group))
    .map(({ name }) => `${name} has no @group of those in apps/docs/src/groups.ts.`);
}
