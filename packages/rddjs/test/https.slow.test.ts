// Node reads NODE_EXTRA_CA_CERTS only as it starts, so each case is a program of its own.
import { execFile } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:https";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, onTestFinished, test } from "vitest";

const run = promisify(execFile);
const PROGRAM = `
  const sc = new (require("rddjs").RDDContext)({ master: "local[2]" });
  sc.textFile(process.argv[1]).map(Number).sum().catch((error) => error.message).then(console.log).finally(() => sc.stop());`;

test("an https server with its own certificate is refused, with a remedy that works", async () => {
  const folder = mkdtempSync(join(tmpdir(), "rddjs-https-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [key, cert] = [join(folder, "key.pem"), join(folder, "cert.pem")];
  const request = "req -x509 -newkey rsa:2048 -nodes -subj /CN=test -addext subjectAltName=IP:127.0.0.1".split(" ");
  await run("openssl", [...request, "-keyout", key, "-out", cert]);
  const server = createServer({ key: readFileSync(key), cert: readFileSync(cert) }, (_, out) => out.end("1\n2\n39\n"));
  onTestFinished(() => void server.close().closeAllConnections());
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = `https://127.0.0.1:${(server.address() as any).port}/numbers.txt`;
  const outputWith = async (env: object) => {
    const options = { cwd: import.meta.dirname, env: { ...process.env, ...env } };
    return (await run(process.execPath, ["-e", PROGRAM, url], options)).stdout.trim();
  };

  expect(await outputWith({})).toMatch(/self.signed certificate.*set NODE_EXTRA_CA_CERTS/);
  expect(await outputWith({ NODE_EXTRA_CA_CERTS: cert })).toBe("42");
});
