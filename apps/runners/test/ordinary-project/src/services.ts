import Database from "better-sqlite3";
import { LRUCache } from "lru-cache";
import { readFile } from "node:fs/promises";
import OpenAI from "openai";
import pino from "pino";
import { z } from "zod";
import "./plugins.js";

export const Ticket = z.object({ id: z.number().int(), opened: z.string().min(10), text: z.string() });
export const log = pino({ base: null, timestamp: false });
export const labels = new LRUCache<string, string>({ max: 100 });
export const client = new OpenAI({ apiKey: "test", baseURL: process.env.TEST_API, maxRetries: 0 });
export const db = new Database(":memory:");

db.exec("create table owners (id, name)");
const owners: string[] = JSON.parse(await readFile(new URL("../owners.json", import.meta.url), "utf8"));
for (const [id, name] of owners.entries()) db.prepare("insert into owners values (?, ?)").run(id, name);

export async function labelOf(text: string): Promise<string> {
  if (!labels.has(text)) {
    const answer = await client.chat.completions.create({ model: "test", messages: [{ role: "user", content: text }] });
    labels.set(text, answer.choices[0].message.content!);
  }
  return labels.get(text)!;
}
