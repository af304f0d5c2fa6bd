// Labels support tickets with a paid model. It keeps to the account's quota, and can be killed or run again at no cost
// but for the calls that were in flight. The client reads OPENAI_API_KEY, and OPENAI_BASE_URL if it is set.
import { join } from "node:path";
import OpenAI from "openai";
import { perExecutor, RDDContext } from "rddjs";

const [tickets, folder] = process.argv.slice(2);
if (folder === undefined) throw new Error("Give CSV files with the columns id and text, and a folder for the results.");
const sc = new RDDContext();

const MODEL = "gpt-4o-mini";
const PROMPT = "Label this support ticket. Answer with one word: billing or other.";

// The client's own retries would pass the rate limit unseen.
const client = perExecutor(() => new OpenAI({ maxRetries: 0 }));
const tokens = sc.rateLimit({ perMinute: 200_000 });

async function classify(text: string, signal: AbortSignal): Promise<string | null> {
  await tokens.take(Math.ceil((PROMPT.length + text.length) / 4));
  const messages = [{ role: "system", content: PROMPT } as const, { role: "user", content: text } as const];
  const { choices } = await client.value.chat.completions.create({ model: MODEL, messages }, { signal });
  return choices[0].message.content;
}

const rejects = sc.rejects({ limit: 100 });
const rows = sc.csvFile(tickets, { schema: { id: "int64", text: "string" }, rejects });
await rows
  .mapAsync(async (ticket, { signal }) => ({ ...ticket, label: await classify(ticket.text, signal) }), {
    concurrency: 32,
    rate: sc.rateLimit({ perSecond: 50 }),
    timeout: 60_000,
    retries: { times: 5, when: ({ status }) => status === undefined || status === 429 || status >= 500 },
    // The key has all that the result depends on, so another prompt or model pays anew.
    memo: { dir: join(folder, "paid"), key: (ticket) => [MODEL, PROMPT, ticket] },
    rejects,
  })
  .saveAsJsonFile(join(folder, "labelled.jsonl"), { singleFile: true, overwrite: true });

await rejects.rows().saveAsJsonFile(join(folder, "rejects.jsonl"), { singleFile: true, overwrite: true });
console.log(`rejected\t${rejects.count}`);
await sc.stop();
