// Sums instances of popular value classes by key, and uses them as keys. Prints the results, or the errors' codes.
import Big from "big.js";
import BigNumber from "bignumber.js";
import BN from "bn.js";
import currency from "currency.js";
import dayjs from "dayjs";
import Decimal from "decimal.js";
import Fraction from "fraction.js";
import { List } from "immutable";
import Long from "long";
import { DateTime } from "luxon";
import moment from "moment";
import { RDDContext } from "rddjs";
import semver from "semver";

const Rounded = Decimal.clone({ precision: 1 });
const later = (a, b) => (a > b ? a : b);
/** How to make one from 1 or 2, and how to combine two. */
const classes = {
  "decimal.js": [(n) => new Decimal(`0.${n}`), (a, b) => a.plus(b)],
  "a clone of decimal.js": [(n) => new Rounded(`0.${n}4`), (a, b) => a.plus(b)],
  "big.js": [(n) => new Big(`0.${n}`), (a, b) => a.plus(b)],
  "bignumber.js": [(n) => new BigNumber(`0.${n}`), (a, b) => a.plus(b)],
  "bn.js": [(n) => new BN(n), (a, b) => a.add(b)],
  "currency.js": [(n) => currency(n / 10), (a, b) => a.add(b)],
  "fraction.js": [(n) => new Fraction(n, 8), (a, b) => a.add(b)],
  long: [(n) => Long.fromInt(n), (a, b) => a.add(b)],
  dayjs: [(n) => dayjs(n * 1000), later],
  luxon: [(n) => DateTime.fromSeconds(n, { zone: "Asia/Tokyo" }), later],
  moment: [(n) => moment.utc(n * 1000), later],
  semver: [(n) => semver.parse(`${n}.0.0`), (a, b) => (a.compare(b) > 0 ? a : b)],
  immutable: [(n) => List([n]), (a, b) => a.concat(b)],
};

const sc = new RDDContext({ master: "local[2]" });
const report = {};
for (const [name, [make, combine]] of Object.entries(classes)) {
  const pairs = sc.parallelize([1, 2], 2).map((n) => ["key", make(n)]);
  const [[, sum]] = await pairs.reduceByKey(combine).collect();
  const expected = combine(make(1), make(2));
  const keys = sc.parallelize([1, 2, 1], 3).map(make).distinct();
  report[name] = {
    sum: String(sum),
    isAsLocal: String(sum) === String(expected) && sum.constructor === expected.constructor,
    keys: await keys.count().catch((error) => error.cause.code),
  };
}
await sc.stop();
console.log(JSON.stringify(report));
