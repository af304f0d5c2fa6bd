// Embeds lines of text with a local model, into Parquet. It needs `npm install @huggingface/transformers`, which is no
// dependency of rddjs. Arguments: the text files, the folder to write, and the model's name or folder.
import { pipeline } from "@huggingface/transformers";
import { existsSync } from "node:fs";
import { perExecutor, RDDContext } from "rddjs";

const [texts, output, model = "Xenova/all-MiniLM-L6-v2"] = process.argv.slice(2);
if (output === undefined) throw new Error("Give the text files to read, and a folder for the vectors.");
const sc = new RDDContext();

// A folder is sent to each machine. A name is downloaded here first, so that executors do not race to cache it.
const folder = existsSync(model) ? sc.addFile(model) : undefined;
if (folder === undefined) await (await pipeline("feature-extraction", model, { dtype: "fp32" })).dispose();

// Every core has an executor already, so the model needs no threads of its own.
const extractor = perExecutor(() =>
  pipeline("feature-extraction", folder?.path ?? model, { dtype: "fp32", session_options: { intraOpNumThreads: 1 } }),
);

async function embed(lines: string[]): Promise<{ text: string; vector: Float32Array }[]> {
  const { data, dims } = await (await extractor.value)(lines, { pooling: "mean", normalize: true });
  return lines.map((text, i) => ({ text, vector: (data as Float32Array).slice(i * dims[1], (i + 1) * dims[1]) }));
}

await sc
  .textFile(texts)
  .filter((line) => line.trim() !== "")
  .mapBatches(32, embed, { concurrency: 1 })
  .saveAsParquetFile(output, { schema: { text: "string", vector: "float32[]" }, overwrite: true });
await sc.stop();
