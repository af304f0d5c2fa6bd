// Overwrites an output, and kills itself just before its nth rename or deletion there.
const fs = require("node:fs");
const { dirname } = require("node:path");

const [out, step, localDir] = process.argv.slice(2);
let stepsLeft = Number(step);
for (const name of ["renameSync", "rmSync"]) {
  const original = fs[name];
  fs[name] = (path, ...rest) => {
    if (path.startsWith(dirname(out)) && --stepsLeft === 0) process.kill(process.pid, "SIGKILL");
    return original(path, ...rest);
  };
}

const { RDDContext } = require("rddjs");
const sc = new RDDContext({ master: "inline", localDir });
sc.parallelize(["a", "b"], 2)
  .saveAsTextFile(out, { overwrite: true })
  .then(() => sc.stop());
