// Parquet is an optional package, which the driver and the executors must both find.
import { RDDContext } from "rddjs";

async function main(): Promise<void> {
  const sc = new RDDContext();
  await sc.parallelize([{ word: "whale" }]).saveAsParquetFile("words", { compression: "zstd" });
  console.log((await sc.parquetFile<{ word: string }>("words").first()).word);
  await sc.stop();
}

void main();
