// Overwrites a URI with two parts of one word, prints each call of its commit that changes the store, and dies before
// the one numbered. With a last argument, it replaces the partitions "b" and "c" of a table.
import { writeSync } from "node:fs";
import { createRequire } from "node:module";
import { RDDContext } from "rddjs";

const [uri, word, fatalStep, rounds, partitions] = process.argv.slice(2);
const fileSystem = createRequire(createRequire(import.meta.url).resolve("rddjs"))("@rddjs/io/internal").fileSystemFor(
  uri,
);
const sc = new RDDContext({ master: "inline" });
let [step, isCommitting] = [0, false];
sc.on("jobEnd", () => (isCommitting = true));
for (const name of ["create", "delete", "copy", "rename"].filter((name) => name in fileSystem)) {
  const call = fileSystem[name];
  fileSystem[name] = (path, ...rest) => {
    if (isCommitting && step++ === Number(fatalStep)) process.kill(process.pid, "SIGKILL");
    if (isCommitting) writeSync(1, `${name} ${path}\n`);
    return call(path, ...rest);
  };
}
for (let round = 0; round < Number(rounds); round++) {
  const saving = partitions
    ? sc
        .parallelize(
          [
            { v: word, k: "b" },
            { v: word, k: "c" },
          ],
          1,
        )
        .saveAsJsonFile(uri, { partitionBy: ["k"], overwrite: "partitions" })
    : sc.parallelize([word, word], 2).saveAsTextFile(uri, { overwrite: true });
  await saving.then(
    () => console.log("saved"),
    (error) => console.log(`failed ${error.cause?.code === "OUTPUT_FAILED" ? "OUTPUT_FAILED" : error.code}`),
  );
}
