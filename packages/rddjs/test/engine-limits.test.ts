import { afterAll, expect, test } from "vitest";
import { RDDContext } from "rddjs";

const sc = new RDDContext({ master: "local[1]" });
afterAll(() => sc.stop());
let attempts = 0;
sc.on("taskEnd", () => attempts++);

async function failureOf(f) {
  attempts = 0;
  const one = sc.range(0, 1, 1, 1);
  const { message } = await one
    .map(f)
    .count()
    .catch((error) => error);
  return { message, attempts };
}

const endless = (n) => endless(n + 1) + 1;

test.each([
  ["endless recursion", endless, /call stack size exceeded\. The stack holds about 10,000 nested calls/],
  ["a long spread", () => Math.max(...new Uint8Array(1e6)), /120,000 arguments/],
  ["a long string", () => "x".repeat(2 ** 30), /Invalid string length\. A string holds at most 536,870,888/],
  ["a long array", () => new Array(2 ** 32), /Invalid array length\. .*100 million/],
  ["a large bigint", () => 1n << (1n << 31n), /at most 1,073,741,824 bits/],
])("%s fails at once, and names the limit", async (_, f, message) => {
  expect(await failureOf(f)).toEqual({ message: expect.stringMatching(message), attempts: 1 });
});

test("another RangeError is still retried", async () => {
  expect(await failureOf(() => (1).toFixed(200))).toMatchObject({ attempts: 4 });
});
