import { join } from "node:path";
import { $ } from "zx";
import { cached } from "./cache";

const PACKAGES = [
  "pyarrow==27.0.0",
  "duckdb==2.0.1",
  "pandas==3.1.2",
  "polars==2.2.0",
  "fastavro==1.14.0",
  "cramjam==2.15.0",
];

/** A Python that has the tools whose files rddjs reads and writes. */
export async function tablePython(): Promise<string> {
  const venv = await cached(`tables-${PACKAGES.join("-").replaceAll("==", "")}`, async (path) => {
    await $({ quiet: true })`python3 -m venv ${path} && ${path}/bin/python -m pip install ${PACKAGES}`;
  });
  return join(venv, "bin/python");
}
