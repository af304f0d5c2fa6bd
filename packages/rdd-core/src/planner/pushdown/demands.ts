// Carries what an action needs of its rows back to the tables that they come from, stage by stage.
import { covers, joinDemands, NOTHING, traitsOf, whole, type Demand } from "@rddjs/codec/internal";
import { isShuffle, type RddIdentity, type ResolvedNode } from "../../plan/node";
import { codeOf } from "../../plan/operations";
import { parentsFirst } from "../../plan/traversal";
import type { Session } from "../session";
import { EVERYTHING, inputDemands } from "./input-demands";

/** What each shuffle that a job has to write must hold. */
export type ShuffleDemands = ReadonlyMap<RddIdentity, Demand>;

export function isEverything(demand: Demand): boolean {
  return covers(demand, EVERYTHING);
}

/** The steps of a stage and the shuffles that they read, parents first. */
function nodesOf(root: ResolvedNode, session: Session): ResolvedNode[] {
  return parentsFirst(root, (node) => (node !== root && isShuffle(node) ? [] : inputsOf(node, session)));
}

/** A node that a pass has rewritten has the identity of a checkpointed RDD, but already reads the checkpoint. */
function inputsOf({ inputs }: ResolvedNode, session: Session): ResolvedNode[] {
  return inputs.map((input) => (input.readsTable ? session.current(input) : input));
}

/**
 * What is needed of each step of a stage, and of each shuffle that it reads. A function is analysed only if its
 * argument may hold a part of a table's row.
 */
export function stageDemands(root: ResolvedNode, rootDemand: Demand, session: Session): Map<ResolvedNode, Demand> {
  const nodes = nodesOf(root, session);
  const isPersisted = ({ rdd }: ResolvedNode): boolean => session.levelOf(rdd) !== "NONE";
  const carriers = new Set<ResolvedNode>();
  const readsCarrier = (node: ResolvedNode): boolean => inputsOf(node, session).some((input) => carriers.has(input));
  for (const node of nodes) {
    const { op } = node;
    const isLeaf = op.kind === "scan" || (op.kind === "shuffleWrite" && op.combine === undefined);
    if (node.readsTable && !isPersisted(node) && (isLeaf || readsCarrier(node))) carriers.add(node);
  }
  const demands = new Map([[root, rootDemand]]);
  for (const node of nodes.toReversed()) {
    if (isPersisted(node))
      demands.set(node, whole(`the RDD of ${node.rdd.origin.operation} at ${node.rdd.origin.site} is persisted`));
    if (node !== root && isShuffle(node)) continue;
    const asked = readsCarrier(node) ? inputDemands(node, demands.get(node)!) : [];
    for (const [i, input] of inputsOf(node, session).entries())
      demands.set(input, joinDemands(demands.get(input) ?? NOTHING, asked[i] ?? EVERYTHING));
  }
  return demands;
}

/** Why a stage cannot be run a second time unnoticed, as it must be if a later job needs more than it wrote. */
function effectOf(writer: ResolvedNode, session: Session): string | undefined {
  for (const { op, rdd } of nodesOf(writer, session).filter((node) => node === writer || !isShuffle(node))) {
    if (op.kind === "scan" && traitsOf(op.driver.source) !== undefined) continue;
    const effects = codeOf(op).map(([, { insight }]) => (insight ? insight.effect() : "runs code that is not at hand"));
    const effect = op.kind === "pipe" ? "runs a command" : effects.find((found) => found !== undefined);
    if (effect !== undefined)
      return `${rdd.origin.operation} at ${rdd.origin.site} ${effect}, so its shuffle is written once, for any job`;
  }
  return undefined;
}

/** Why a row, or the value of a pair, is needed whole. */
function reasonIn(demand: Demand): string {
  return demand.whole ?? (demand.isPair ? reasonIn(demand.fields!.get("1")!) : "");
}

/** A shuffle holds less than everything only where that saves something, and the rest could be had later. */
function demandToWrite(writer: ResolvedNode, needed: Demand, session: Session): Demand {
  if (isEverything(needed)) return needed;
  const [narrow, wide] = [needed, EVERYTHING].map((demand) => stageDemands(writer, demand, session));
  const isSource = (node: ResolvedNode): boolean => node !== writer && (node.inputs.length === 0 || isShuffle(node));
  const sources = [...narrow].filter(([node]) => isSource(node));
  if (sources.every(([node, demand]) => covers(demand, wide.get(node)!)))
    return whole(sources.map(([, demand]) => reasonIn(demand)).find((reason) => reason !== "") ?? "");
  const effect = effectOf(writer, session);
  return effect === undefined ? needed : whole(effect);
}

/** Leaves out the shuffles whose stage in the session serves as it is. It changes nothing in the session. */
export function shuffleDemands(root: ResolvedNode, session: Session): ShuffleDemands {
  const written = new Map<RddIdentity, Demand>();
  if (!session.settings.optimize || !root.readsTable) return written;
  const isComplete = (writer: ResolvedNode): boolean => {
    const { stage, written: held = EVERYTHING } = session.stateOf(writer.rdd);
    return stage !== undefined && isEverything(held);
  };
  const stageRoots = parentsFirst(root, (stageRoot) =>
    nodesOf(stageRoot, session).filter(
      (node) => node !== stageRoot && isShuffle(node) && node.readsTable && !isComplete(node),
    ),
  );
  const needs = new Map([[root, EVERYTHING]]);
  for (const stageRoot of stageRoots.toReversed()) {
    let demand = needs.get(stageRoot);
    if (demand === undefined) continue;
    if (stageRoot !== root) {
      const { stage, written: held = EVERYTHING, wanted = NOTHING } = session.stateOf(stageRoot.rdd);
      if (stage !== undefined && covers(held, demand)) continue;
      // So that no stage runs more than twice.
      demand = stage ? EVERYTHING : demandToWrite(stageRoot, joinDemands(demand, wanted), session);
      written.set(stageRoot.rdd, demand);
    }
    for (const [node, asked] of stageDemands(stageRoot, demand, session)) {
      if (node !== stageRoot && isShuffle(node)) needs.set(node, joinDemands(needs.get(node) ?? NOTHING, asked));
    }
  }
  return written;
}
