import { unescape } from "node:querystring";

/**
 * tsx names a CommonJS file that an ES module imports by a URL that holds its whole source, which may hold credentials.
 * This leaves the file's path. Positions in it are not those of the source, so they go too.
 */
export function withoutInlineSource(stack: string): string {
  return stack.replace(/data:text\/javascript,[^\s?]*\?filePath=([^\s:]*)(?::\d+:\d+)?/g, (_, path: string) =>
    unescape(path),
  );
}
