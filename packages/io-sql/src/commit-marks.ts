// Makes a partition go in once. A mark commits together with the partition's rows, so a later attempt that finds
// the mark has nothing to do.
import type { TaskContext } from "@rddjs/io/internal";
import { setTimeout as sleep } from "node:timers/promises";
import type { Database } from "./database";

const MARKS = "rddjs_commits";
const COLUMNS = "write_id CHAR(36), stage_id INT, partition_id INT, PRIMARY KEY (write_id, stage_id, partition_id)";
const GRANT = `GRANT SELECT, INSERT, DELETE ON ${MARKS} TO <user>`;
const LOCK_POLL_MS = 250;

function unusable(error: unknown, statements: string): Error {
  const problem = `the table ${MARKS}, which keeps a retried task from inserting twice, cannot be used`;
  return new Error(`${problem} (${(error as Error).message}). Have an administrator run: ${statements}`);
}

/** Begins the partition's transaction, and gives false if an earlier attempt has committed it. */
export async function beginPartition(database: Database, writeId: string, task: TaskContext): Promise<boolean> {
  const exists = (): Promise<boolean> => database.describe(MARKS).then(Boolean, () => false);
  if (!(await exists())) {
    await database.run(`CREATE TABLE IF NOT EXISTS ${MARKS} (${COLUMNS})`).catch(async (error: unknown) => {
      // Tasks race to make it.
      if (!(await exists())) throw unusable(error, `CREATE TABLE ${MARKS} (${COLUMNS}); ${GRANT}`);
    });
  }
  const key = [writeId, task.stageId, task.partitionId];
  // An earlier attempt on a machine that has frozen or left the network would hold its row locks for hours.
  while (!(await database.marking!.beginWithLock(key.join(" "))))
    await sleep(LOCK_POLL_MS, undefined, { signal: task.signal });
  try {
    await database.run(`INSERT INTO ${MARKS} VALUES (${key.map((_, i) => database.placeholder(i)).join()})`, key);
    return true;
  } catch (error) {
    if (database.marking!.isDuplicateKey(error)) return false;
    throw /denied/.test((error as Error).message) ? unusable(error, GRANT) : error;
  }
}

export function removeMarks(database: Database, writeId: string): Promise<void> {
  return database.run(`DELETE FROM ${MARKS} WHERE write_id = ${database.placeholder(0)}`, [writeId]);
}
