import { expect, test } from "vitest";
import { withoutInlineSource } from "../src/stack-text";

test("a frame that holds its file's source keeps only the path", () => {
  const url = `data:text/javascript,${encodeURIComponent('(()=>{login("hunter2")})()')}?filePath=${encodeURIComponent("/a b/c.ts")}`;
  expect(withoutInlineSource(`Error: x\n    at f (${url}:2:17)\n    at /d.ts:1:2`)).toBe(
    "Error: x\n    at f (/a b/c.ts)\n    at /d.ts:1:2",
  );
});
