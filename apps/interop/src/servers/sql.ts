import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { $, glob, which } from "zx";
import { Daemons, freePorts, HOST, installDebianPackage, UNPRIVILEGED } from "./daemon";

export interface SqlServer {
  readonly url: string;
  /** Runs statements in the server's own client, and gives what it prints. */
  run(sql: string): Promise<string>;
  stop(): Promise<void>;
}

export const PASSWORD = "test/p@ssword";

const quiet = $({ quiet: true });

async function ownFolder(daemons: Daemons): Promise<string> {
  const own = join(daemons.folder, "own");
  mkdirSync(own);
  await daemons.handOver(own);
  return own;
}

async function whenReady(daemons: Daemons, url: string, run: SqlServer["run"]): Promise<SqlServer> {
  await daemons.untilReady(async () => (await run("SELECT 1")) === "1");
  return { url, run, stop: () => daemons.stop() };
}

export async function startPostgres(): Promise<SqlServer> {
  const find = (): string | undefined => glob.sync("/usr/lib/postgresql/*/bin/initdb").at(0);
  if (find() === undefined) await installDebianPackage("postgresql");
  const program = (name: string): string => join(find() as string, "..", name);
  const daemons = new Daemons();
  const [[port], own] = [await freePorts(1), await ownFolder(daemons)];
  const [data, passwordFile] = [join(own, "data"), join(daemons.folder, "password")];
  writeFileSync(passwordFile, PASSWORD);
  await quiet({
    cwd: own,
  })`${[...UNPRIVILEGED, program("initdb")]} -D ${data} -U test --pwfile=${passwordFile} -A scram-sha-256 -E UTF8 --locale=C --no-sync`;
  const settings = [
    `listen_addresses=${HOST}`,
    `port=${port}`,
    "unix_socket_directories=",
    "fsync=off",
    "timezone=Asia/Tokyo",
  ];
  daemons.start("postgres", [
    ...UNPRIVILEGED,
    program("postgres"),
    "-D",
    data,
    ...settings.flatMap((setting) => ["-c", setting]),
  ]);
  const url = `postgres://test:${encodeURIComponent(PASSWORD)}@${HOST}:${port}/postgres`;
  return whenReady(daemons, url, async (sql) => (await quiet`${program("psql")} -XAtq ${url} -c ${sql}`).stdout.trim());
}

export async function startMariaDb(): Promise<SqlServer> {
  if ((await which("mariadbd", { nothrow: true })) === null) await installDebianPackage("mariadb-server");
  const daemons = new Daemons();
  const [[port], own] = [await freePorts(1), await ownFolder(daemons)];
  const common = ["--no-defaults", `--datadir=${join(own, "data")}`, "--skip-name-resolve"];
  const setup = join(daemons.folder, "setup.sql");
  const grant = `GRANT ALL ON *.* TO 'test'@'${HOST}' IDENTIFIED BY '${PASSWORD}' WITH GRANT OPTION`;
  writeFileSync(setup, `CREATE DATABASE test;\n${grant};\n`);
  await quiet({ cwd: own })`${[...UNPRIVILEGED, "mariadb-install-db", ...common]} --skip-test-db`;
  const settings = [
    `--socket=${join(own, "socket")}`,
    `--pid-file=${join(own, "pid")}`,
    `--bind-address=${HOST}`,
    `--port=${port}`,
  ];
  const behaviour = ["--character-set-server=utf8mb4", "--default-time-zone=+09:00", `--init-file=${setup}`];
  daemons.start("mariadb", [...UNPRIVILEGED, "mariadbd", ...common, ...settings, ...behaviour]);
  const client = ["mariadb", "--no-defaults", `-h${HOST}`, `-P${port}`, "-utest", `-p${PASSWORD}`, "-BN", "test", "-e"];
  const url = `mysql://test:${encodeURIComponent(PASSWORD)}@${HOST}:${port}/test`;
  return whenReady(daemons, url, async (sql) => (await quiet`${client} ${sql}`).stdout.trim());
}
