/** The nodes that `root` reaches through `parentsOf`, parents first. A loop, since lineage can be any depth. */
export function parentsFirst<Node>(root: Node, parentsOf: (node: Node) => readonly Node[]): Node[] {
  const order: Node[] = [];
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
