// Signatures as a caller thinks of them: without the types and overloads that are only there to steer inference.
import {
  Comment,
  IntrinsicType,
  ReflectionKind,
  type DeclarationReflection,
  type ProjectReflection,
  type SignatureReflection,
  type SomeType,
  type TypeParameterReflection,
} from "typedoc";
import { replaceTypes, text } from "./model.ts";

/** The helpers of packages/rdd-core/src/api/types.ts, from the text of their arguments. */
const PLAIN_FORMS = new Map<string, (...args: string[]) => string>([
  ["Pair", (k, v) => `[${k}, ${v}]`],
  ["Rows", (u) => `Iterable<${u}>`],
  ["Merger", (v) => `(a: ${v}, b: ${v}) => ${v}`],
  ["Verdict", () => "unknown"],
  ["Eventually", (u) => `${u} | Promise<${u}>`],
  ["BatchResult", (u) => `${u}[] | Promise<${u}[]>`],
  ["PartitionResult", (u) => `Iterable<${u}> | AsyncIterable<${u}> | Promise<Iterable<${u}>>`],
]);
const WRAPPERS = ["NoInfer", "Grown"];

const steersInference = (type?: SomeType): boolean => /\b(Hint|Seed)\b/.test(String(type));

/** In the source, the order of overloads is the one that inference needs. */
const isMain = (overload: SignatureReflection): boolean => overload.comment?.getTag("@group") !== undefined;

export function simplifySignatures(project: ProjectReflection): void {
  replaceTypes(project, plain);
  for (const it of project.getReflectionsByKind(ReflectionKind.TypeParameter) as TypeParameterReflection[]) {
    if (steersInference(it.type)) it.type = undefined;
  }
  for (const it of project.getReflectionsByKind(ReflectionKind.FunctionOrMethod) as DeclarationReflection[]) {
    it.signatures?.sort((a, b) => Number(isMain(b)) - Number(isMain(a)));
    shareParameterComments(it.signatures ?? []);
    mergeEqualOverloads(it.signatures ?? []);
  }
}

function plain(type: SomeType): SomeType {
  if (type.type === "intersection" && steersInference(type.types[1])) return type.types[0];
  // TypeDoc keeps only the text of a type that it meets again inside itself.
  if (type.type === "unknown") return new IntrinsicType(type.name.replace(/NoInfer<(\w+)>/g, "$1"));
  if (type.type !== "reference" || type.reflection !== undefined) return type;
  const args = type.typeArguments ?? [];
  if (type.name === "Omit") dropDefaultArguments(args[0]);
  if (WRAPPERS.includes(type.name)) return args[0];
  const form = type.package === "@rddjs/rdd-core" ? PLAIN_FORMS.get(type.name) : undefined;
  // An intrinsic type is printed as it is.
  return form ? new IntrinsicType(form(...args.map(String))) : type;
}

/** Inside `Omit`, TypeDoc spells out the defaults. The only arguments that the source gives there are type parameters. */
function dropDefaultArguments(type: SomeType): void {
  if (type.type !== "reference") return;
  if (!type.typeArguments?.some((it) => it.type === "reference" && it.refersToTypeParameter))
    type.typeArguments = undefined;
}

/** The source describes a parameter on only one overload. */
function shareParameterComments(overloads: readonly SignatureReflection[]): void {
  const parameters = overloads.flatMap((it) => it.parameters ?? []);
  for (const parameter of parameters) {
    parameter.comment ??=
      parameter.name === "this"
        ? new Comment([text("Not an argument: what the method can be called on.")])
        : parameters.find((it) => it.name === parameter.name && it.comment)?.comment?.clone();
  }
}

/** Overloads that now read the same become one, with the fullest summary and every example. */
function mergeEqualOverloads(overloads: readonly SignatureReflection[]): void {
  const shape = (it: SignatureReflection): string => [it.type, ...(it.parameters ?? []).map(({ type }) => type)].join();
  const length = ({ summary }: Comment): number => Comment.combineDisplayParts(summary).length;
  for (const overload of [...overloads]) {
    const kept = overloads.findLast((it) => shape(it) === shape(overload))!;
    if (kept === overload || !kept.comment || !overload.comment) continue;
    if (length(overload.comment) > length(kept.comment)) kept.comment.summary = overload.comment.summary;
    kept.comment.blockTags.push(...overload.comment.getTags("@example"));
    overload.project.removeReflection(overload);
  }
}
