// The first argument is the context's options, as JSON.
import dayjs from "dayjs";
import Decimal from "decimal.js";
import { DateTime } from "luxon";
import { marked } from "marked";
import { RDDContext } from "rddjs";
import { db, labelOf, log, Ticket } from "@/services.js";

const sc = new RDDContext(JSON.parse(process.argv[2]));
const tickets = [0, 1, 2].map((id) => ({ id, opened: id < 2 ? "05/03/2024" : "soon", text: "a\nb" }));
const rows = await sc
  .parallelize(tickets, 2)
  .mapAsync(async (row) => {
    const { data } = Ticket.safeParse(row);
    if (data === undefined) return log.warn({ id: row.id }, "bad ticket") ?? null;
    return {
      owner: db.prepare("select name from owners where id = ?").get(data.id).name,
      label: await labelOf(data.text),
      day: dayjs(data.opened, "DD/MM/YYYY").format("D MMMM"),
      third: new Decimal(1).div(3).toString(),
      html: marked.parse(data.text),
      zone: DateTime.now().zoneName,
    };
  })
  .collect();
await sc.stop();
console.log(`rows ${JSON.stringify(rows)}`);
