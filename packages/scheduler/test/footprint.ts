/** How many objects and collection entries can be reached from `root`. */
export function footprint(root) {
  const seen = new Set([root]);
  let size = 0;
  for (const object of seen) {
    const iterable = Symbol.iterator in object;
    const members = object instanceof Map ? [...object].flat() : iterable ? [...object] : Object.values(object);
    size += 1 + (iterable ? members.length : 0);
    for (const member of members) if (typeof member === "object" && member !== null) seen.add(member);
  }
  return size;
}
