// A write to a table, as a `Sink`. A plain append commits each partition with a mark, and any other load is staged.
import type { StructType } from "@rddjs/codec/internal";
import {
  invalidArgument,
  ownedId,
  serverFailure,
  type Server,
  type Sink,
  type SinkJob,
  type SinkTransaction,
  type TaskContext,
} from "@rddjs/io/internal";
import { randomUUID } from "node:crypto";
import { beginPartition, removeMarks } from "./commit-marks";
import { connect } from "./connect";
import { allRows, qualified, type Database } from "./database";
import { commitStaging, createStaging, TAGS, type Staged } from "./staged-load";
import { chunksOf, columnNamed, type TableSettings } from "./table-rows";

export interface Target {
  readonly id: string;
  readonly sourceType?: StructType;
}

function createStatement(database: Database, table: string, { rowType, key }: TableSettings): string {
  const columns = rowType!.fields.map(
    ({ name, type }) =>
      `${database.quote(name)} ${database.columnType(type, key.includes(name))}${type.nullable ? "" : " NOT NULL"}`,
  );
  const constraints = key.length > 0 ? [`PRIMARY KEY (${key.map((name) => database.quote(name)).join()})`] : [];
  return `CREATE TABLE IF NOT EXISTS ${table} (${[...columns, ...constraints].join(", ")})`;
}

/** A class, so that tasks get its fields and find its code in this package. */
export class TableSink<T> implements Sink<T, Staged, Target> {
  constructor(
    private readonly server: Server,
    private readonly settings: TableSettings,
  ) {}

  async begin(job: SinkJob): Promise<SinkTransaction<Staged, Target>> {
    const { settings } = this;
    const { name, rowType, isStaged } = settings;
    const id = isStaged ? ownedId() : randomUUID();
    let isCreated = false;
    const cleanUp = (): Promise<void> =>
      isStaged ? this.connected((database) => database.staging.drop(name, id)).catch(() => {}) : this.removeMarks(id);
    return {
      prepare: async () => {
        const setUp = async (database: Database): Promise<void> => {
          const table = qualified(database, name);
          isCreated = rowType !== undefined && !(await database.exists(table));
          if (isCreated) await database.run(createStatement(database, table, settings));
          if (isStaged) await createStaging(database, settings, id);
        };
        if (isStaged || rowType !== undefined) await this.connected(setUp, rowType ? "create" : "write");
        return { id, sourceType: rowType ? undefined : await job.rowType() };
      },
      commit: async (receipts) => {
        if (isStaged) await this.connected((database) => commitStaging(database, settings, id, receipts));
        await cleanUp();
      },
      abort: async () => {
        await cleanUp();
        if (!isCreated || !isStaged) return;
        await this.connected(async (database) => {
          const table = qualified(database, name);
          const isUnused =
            (await database.staging.ids(name)).length === 0 &&
            (await allRows(database, `SELECT 1 AS one FROM ${table} LIMIT 1`)).length === 0;
          if (isUnused) await database.run(`DROP TABLE ${table}`);
        }).catch(() => {});
      },
    };
  }

  async writePartition(batches: AsyncIterable<T[]>, task: TaskContext, { id, sourceType }: Target): Promise<Staged> {
    const { settings } = this;
    const fail = (error: unknown): never => {
      throw serverFailure("write to", this.server, error);
    };
    const database = await connect(this.server).catch(fail);
    try {
      const table = qualified(database, settings.name);
      const { columns: all, engineWithoutRollback } = await database.describe(table).catch(fail);
      if (engineWithoutRollback !== undefined && task.attemptNumber > 0) {
        const problem = `the table ${table} is ${engineWithoutRollback}, which keeps the rows of a task that failed`;
        throw invalidArgument("sqlTable", `${problem}, so the task cannot run again. Use InnoDB`);
      }
      const stage = settings.isStaged ? await database.staging.open(settings.name, id, false).catch(fail) : undefined;
      const isNew = stage !== undefined || (await beginPartition(database, id, task).catch(fail));
      const staged = { attempt: task.taskAttemptId, rows: 0, columns: [] as string[] };
      const tag = (values: unknown[]): number => values.push(staged.attempt, task.partitionId, staged.rows++);
      const columnOf = (field: string): (typeof all)[number] => columnNamed(database, table, all, field);
      // The next chunk is made while the server takes this one.
      let sending = Promise.resolve();
      // The rows are read even if an earlier attempt wrote them, so that accumulators count them.
      for await (const { columns, values } of chunksOf(
        batches,
        settings,
        sourceType,
        columnOf,
        stage ? tag : undefined,
      )) {
        await sending;
        staged.columns = columns.map(({ name }) => name);
        if (isNew)
          sending = database.insert(stage ?? table, stage ? [...columns, ...TAGS] : columns, values).catch(fail);
        sending.catch(() => {});
      }
      await sending;
      // The marks are removed when the job ends, so an attempt that outlived it must not commit.
      task.signal.throwIfAborted();
      if (isNew && stage === undefined) await database.run("COMMIT").catch(fail);
      return staged;
    } finally {
      await database.close();
    }
  }

  /** The job has ended by now, so marks that cannot be removed are no failure. */
  removeMarks(id: string): Promise<void> {
    return this.connected((database) => removeMarks(database, id)).catch(() => {});
  }

  private async connected(work: (database: Database) => Promise<void>, access?: "create" | "write"): Promise<void> {
    let database: Database | undefined;
    try {
      await work((database = await connect(this.server, access)));
    } catch (error) {
      throw serverFailure("write to", this.server, error);
    } finally {
      await database?.close();
    }
  }
}
