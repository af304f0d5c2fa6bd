import { Connection } from "./connection";
import { TransientError, RetryPolicy } from "./failures";
import { messageType, regionNamed, type Cell } from "./messages";
import type { Table } from "./table";

/** From `start`, up to but not including `end`. An empty `end` is the end of the table. */
export interface KeyRange {
  readonly start: Uint8Array;
  readonly end: Uint8Array;
}

export interface Region extends KeyRange {
  readonly name: Uint8Array;
  /** As host:port. */
  readonly server: string;
}

const PAGE_ROWS = 2000;
const PAGE_BYTES = 2 * 2 ** 20;
const META_REGION = Buffer.from("hbase:meta,,1");
/** "PBUF", before a message that is stored in a cell. */
const MAGIC_BYTES = 4;

export const endsAfter = ({ end }: KeyRange, key: Uint8Array): boolean =>
  end.length === 0 || Buffer.compare(key, end) < 0;

/** `regions` are in order, and cover the table. */
export function regionOf(regions: readonly Region[], key: Uint8Array): Region {
  let [low, high] = [0, regions.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (endsAfter(regions[middle], key)) high = middle;
    else low = middle + 1;
  }
  return regions[low];
}

/** The connections of one task to the servers of one table. The caller closes it. */
export class Session {
  private readonly connections = new Map<string, Connection>();
  private hasReachedMaster = false;

  constructor(private readonly table: Table) {}

  to(address: string, service = "ClientService"): Connection {
    const key = `${service} ${address}`;
    if (!this.connections.get(key)?.isOpen)
      this.connections.set(key, new Connection(address, service, this.table.user));
    return this.connections.get(key) as Connection;
  }

  close(): void {
    for (const connection of this.connections.values()) connection.close();
  }

  /** Pages of whole rows, each as its cells, of one region. */
  async *scan(
    region: Pick<Region, "name" | "server">,
    range: KeyRange,
    columns: readonly object[],
  ): AsyncGenerator<Cell[][], void, void> {
    const connection = this.to(region.server);
    const paging = { rows: PAGE_ROWS, handlesPartials: true, handlesHeartbeats: true };
    const scan = { start: range.start, end: range.end, columns, cacheBlocks: false, maxBytes: PAGE_BYTES };
    let page = await connection.call("Scan", { region: regionNamed(region.name), scan, sequence: 0, ...paging });
    const { scannerId } = page;
    try {
      for (let sequence = 1, rows: Cell[][] = [], isLastPartial = false; ; sequence++) {
        for (const { cells, partial } of page.results) {
          if (cells.length === 0) continue;
          if (isLastPartial && rows[rows.length - 1][0].row.equals(cells[0].row))
            rows.push((rows.pop() as Cell[]).concat(cells));
          else rows.push(cells);
          isLastPartial = partial;
        }
        if (!page.moreInRegion) return yield rows;
        yield rows.splice(0, rows.length - Number(isLastPartial));
        page = await connection.call("Scan", { scannerId, sequence, ...paging });
      }
    } finally {
      // The server would close it anyway, once its lease ran out.
      if (page.moreInRegion && connection.isOpen)
        await connection.call("Scan", { scannerId, close: true }).catch(() => {});
    }
  }

  /** The table's regions in order, once they cover it. */
  async regions(signal?: AbortSignal): Promise<Region[]> {
    for (const retries = new RetryPolicy(signal); ;) {
      try {
        return await this.listRegions();
      } catch (error) {
        // A master that never answered is a wrong address, and not worth two minutes.
        if (!this.hasReachedMaster) throw error;
        await retries.backOff(error);
      }
    }
  }

  private async listRegions(): Promise<Region[]> {
    const { master, name } = this.table;
    const meta = (await this.to(master, "ClientMetaService").call("GetMetaRegionLocations", {})).locations.at(
      0,
    )?.server;
    this.hasReachedMaster = true;
    if (!meta) throw new TransientError("hbase:meta is not open yet");
    // hbase:meta compares the part before the first comma by itself, so these bounds hold just this table.
    const range = { start: Buffer.from(`${name},,`), end: Buffer.from(`${name} ,,`) };
    const regions: Region[] = [];
    const location = { name: META_REGION, server: `${meta.host}:${meta.port}` };
    for await (const rows of this.scan(location, range, [{ family: Buffer.from("info") }]))
      regions.push(...rows.flatMap(liveRegion));
    if (regions.length === 0) throw new Error(`there is no table "${name}"`);
    const startsAtLastEnd = ({ start }: Region, i: number): boolean =>
      Buffer.compare(start, regions[i - 1]?.end ?? Buffer.alloc(0)) === 0;
    const isWhole =
      regions.every((region, i) => startsAtLastEnd(region, i) && region.server !== "") &&
      regions.at(-1)?.end.length === 0;
    if (!isWhole) throw new TransientError(`some regions of "${name}" are not open`);
    return regions;
  }
}

/** None for a region that has been split, whose row stays for a while. */
function liveRegion(cells: readonly Cell[]): Region[] {
  const valueOf = (wanted: string): Buffer | undefined =>
    cells.find(({ qualifier }) => qualifier.toString() === wanted)?.value;
  const encoded = valueOf("regioninfo")?.subarray(MAGIC_BYTES);
  if (encoded === undefined) return [];
  const info = messageType("RegionInfo").decode(encoded) as unknown as KeyRange & { offline: boolean; split: boolean };
  if (info.offline || info.split) return [];
  const [name, start, end] = [cells[0].row, info.start, info.end].map((bytes) => new Uint8Array(bytes));
  return [{ name, start, end, server: valueOf("server")?.toString() ?? "" }];
}
