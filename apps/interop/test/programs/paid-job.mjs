// Arguments: the API's URL, a memo's folder, the number of rows, and a master. It prints how many labels it has.
import { RDDContext } from "rddjs";

const [url, dir, rows, master] = process.argv.slice(2);
const sc = new RDDContext({ master });
const call = async (n) => (await fetch(`${url}/echo`, { method: "POST", body: String(n) })).json();
const answers = sc.range(0, Number(rows), 1, 4).mapAsync(call, { memo: { dir } });
console.log(await answers.filter(({ choices }) => choices[0].message.content === "other").count());
