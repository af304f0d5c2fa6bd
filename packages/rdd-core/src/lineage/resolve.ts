import { RddNode, type JobRunner, type Layout } from "./node";

/** The nodes that `root` reaches through `parentsOf`, parents first. A loop, since lineage can be any depth. */
export function parentsFirst(root: RddNode, parentsOf: (node: RddNode) => readonly RddNode[]): RddNode[] {
  const order: RddNode[] = [];
  const seen = new Set([root]);
  const path = [{ node: root, parents: parentsOf(root), next: 0 }];
  while (path.length > 0) {
    const top = path[path.length - 1];
    if (top.next === top.parents.length) {
      order.push(top.node);
      path.pop();
      continue;
    }
    const node = top.parents[top.next++];
    if (seen.has(node)) continue;
    seen.add(node);
    path.push({ node, parents: parentsOf(node), next: 0 });
  }
  return order;
}

/** Gives `root` and its ancestors their layouts. It may list files or sample a sort, and visits only what is new. */
export async function resolve(root: RddNode, runner: JobRunner): Promise<Layout> {
  for (const node of parentsFirst(root, ({ recipe }) => recipe?.parents ?? [])) {
    // Another action may be cancelled while it is at this, which is no reason for this one to fail.
    while (node.resolving !== undefined) await node.resolving.catch(() => undefined);
    if (node.recipe === undefined) continue;
    const { parents, resolver } = node.recipe;
    const answer = resolver(
      parents.map((parent) => parent.layout),
      runner.parallelism,
      runner,
    );
    const pending = answer instanceof RddNode ? resolve(answer, runner) : answer;
    const settle = (layout: Layout): void => {
      node.resolved = layout;
      node.recipe = undefined;
    };
    if ("then" in pending) await (node.resolving = pending.then(settle).finally(() => (node.resolving = undefined)));
    else settle(pending);
  }
  return root.layout;
}

let era = 0;

/** Makes the next action look through all of its lineage again, since some node has new work to do first. */
export function reviewPreparations(): void {
  era++;
}

/** Resolves `root`, and runs the jobs that its lineage needs before it can be planned, checkpoints included. */
export async function prepare(root: RddNode, runner: JobRunner): Promise<Layout> {
  await resolve(root, runner);
  const startedIn = era;
  let isWhole = true;
  for (const node of parentsFirst(root, (next) => (next.preparedInEra === era ? [] : inputsOf(next)))) {
    if (node.layout.preparation !== undefined) await node.layout.preparation.get(runner);
    if (node.checkpoint !== undefined && !(await node.checkpoint.ensure(runner))) isWhole = false;
    if (isWhole) node.preparedInEra = startedIn;
  }
  return root.layout;
}

/** The nodes that a node reads: its narrow parents, and the writers of its shuffles. */
export function inputsOf(node: RddNode): RddNode[] {
  return node.layout.dependencies.map((dependency) =>
    dependency.kind === "narrow" ? dependency.rdd : dependency.writer,
  );
}
