import { chmodSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { crc32 } from "node:zlib";
import { perExecutor } from "rddjs";
import { expect, test } from "vitest";
import { isFull } from "../../../scripts/effort.mts";
import { contextFor, temporaryFolder } from "./harness";

test.each(["inline", ...(isFull ? ["local[2]", "local-cluster[2,1]"] : [])])(
  "on %s, tasks get a folder as it was when it was added",
  async (master) => {
    const [sc, root] = [contextFor({ master }), temporaryFolder()];
    const [model, weights] = [
      join(root, "my model"),
      Buffer.from(Float64Array.from({ length: 4e5 }, Math.sqrt).buffer),
    ];
    mkdirSync(join(model, "empty"), { recursive: true });
    writeFileSync(join(root, "blob"), weights);
    symlinkSync("../blob", join(model, "weights.bin"));
    symlinkSync(".", join(model, "loop"));
    writeFileSync(join(model, "run"), "");
    chmodSync(join(model, "run"), 0o755);
    const [folder, file] = [sc.addFile(model), sc.addFile(join(root, "blob"))];
    expect(folder.path).toBe(model);
    rmSync(root, { recursive: true });

    const loaded = perExecutor(() => crc32(readFileSync(join(folder.path, "weights.bin"))));
    const seen = sc.range(0, 4, 1, 4).map(() => ({
      names: [basename(folder.path), basename(file.path), ...readdirSync(folder.path).sort()],
      checksums: [loaded.value, crc32(readFileSync(file.path))],
      isExecutable: (statSync(join(folder.path, "run")).mode & 0o100) !== 0,
    }));
    expect(await seen.distinct().collect()).toEqual([
      {
        names: ["my model", "blob", "empty", "run", "weights.bin"],
        checksums: [crc32(weights), crc32(weights)],
        isExecutable: true,
      },
    ]);
    expect(() => sc.addFile(model)).toThrow(expect.objectContaining({ code: "INPUT_NOT_FOUND" }));
  },
);
