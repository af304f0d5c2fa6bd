// Overwrites a path with two parts of one word, prints each call that changes the disk, and dies before the one numbered.
import fs from "node:fs";
import { RDDContext } from "rddjs";

const [path, word, fatalStep, rounds = 1] = process.argv.slice(2);
const opened = new Map();
const { openSync } = fs;
fs.openSync = (file, ...rest) => {
  const descriptor = openSync(file, ...rest);
  opened.set(descriptor, file);
  return descriptor;
};
let step = 0;
for (const name of ["mkdirSync", "renameSync", "rmSync", "rmdirSync", "fsync"]) {
  const call = fs[name];
  fs[name] = (target, ...rest) => {
    const file = String(opened.get(target) ?? target);
    if (file.startsWith(path.replace(/\/[^/]*$/, ""))) {
      if (step++ === Number(fatalStep)) process.kill(process.pid, "SIGKILL");
      fs.writeSync(1, `${name} ${file}\n`);
    }
    return call(target, ...rest);
  };
}

const sc = new RDDContext({ master: "inline" });
for (let round = 0; round < Number(rounds); round++) {
  await sc
    .parallelize([word, word], 2)
    .saveAsTextFile(path, { overwrite: true })
    .then(
      () => console.log("saved"),
      (error) => console.log(`failed ${error.cause?.code === "OUTPUT_FAILED" ? "OUTPUT_FAILED" : error.code}`),
    );
}
