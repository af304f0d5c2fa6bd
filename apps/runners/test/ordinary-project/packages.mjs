// Uses popular packages in the driver and then in tasks, and prints which gave RDDJS_PACKAGE_CHANGED.
// The argument picks the set-up that comes between: none for "ordinary", or else that round's.
import Ajv from "ajv";
import axios from "axios";
import Big from "big.js";
import BigNumber from "bignumber.js";
import chalk from "chalk";
import * as cheerio from "cheerio";
import { format, setDefaultOptions, startOfWeek } from "date-fns";
import dayjs from "dayjs";
import customParseFormat from "dayjs/plugin/customParseFormat.js";
import Decimal from "decimal.js";
import Handlebars from "handlebars";
import i18next from "i18next";
import * as jsYaml from "js-yaml";
import _ from "lodash";
import { DateTime, Settings } from "luxon";
import MarkdownIt from "markdown-it";
import { marked } from "marked";
import moment from "moment";
import numeral from "numeral";
import Papa from "papaparse";
import * as R from "ramda";
import { RDDContext } from "rddjs";
import semver from "semver";
import { v4, v7 } from "uuid";
import validator from "validator";
import YAML from "yaml";
import * as yup from "yup";
import { z } from "zod";

/** For each package: a use, and then any ways to set it up. */
const cases = {
  ajv: [() => new Ajv().validate({ type: "number" }, 1)],
  axios: [() => axios.getUri({ url: "/a" }), () => (axios.defaults.baseURL = "http://127.0.0.1:1")],
  "big.js": [() => new Big(1).div(3).toString(), () => (Big.DP = 2)],
  "bignumber.js": [() => new BigNumber(1).div(3).toFormat(), () => BigNumber.config({ DECIMAL_PLACES: 2 })],
  chalk: [() => chalk.red.bold("a"), () => (chalk.level = 3)],
  cheerio: [() => cheerio.load("<p class=a>b</p>")("p.a:first").text()],
  "date-fns": [() => format(startOfWeek(new Date(0)), "PPP"), () => setDefaultOptions({ weekStartsOn: 1 })],
  dayjs: [
    () => dayjs("05/03/2024", "DD/MM/YYYY").format("D MMMM"),
    () => dayjs.extend(customParseFormat),
    () => import("dayjs/locale/de.js"),
  ],
  "decimal.js": [() => new Decimal(1).div(3).cos().toHex(), () => Decimal.set({ precision: 5 })],
  handlebars: [
    () => Handlebars.compile("{{#each a}}{{this}}{{/each}}")({ a: [1] }),
    () => Handlebars.registerHelper("loud", (text) => `${text}!`),
    () => Handlebars.registerPartial("name", "{{name}}"),
  ],
  i18next: [() => typeof i18next.t("a"), () => i18next.init({ lng: "de", resources: { de: { translation: {} } } })],
  "js-yaml": [() => jsYaml.dump(jsYaml.load("a: [1, 2]"))],
  lodash: [
    () => _.template("<%= a %>")({ a: _.get({ b: [_.uniqueId().length] }, "b[0]") }),
    () => (_.templateSettings.interpolate = /{{(.+?)}}/g),
    () => _.mixin({ double: (n) => 2 * n }),
  ],
  luxon: [
    () => DateTime.fromISO("2024-03-05").setZone("Asia/Tokyo").setLocale("fr").toFormat("DDDD") + DateTime.now().year,
    () => (Settings.defaultZone = "Asia/Tokyo"),
    () => (Settings.defaultLocale = "de"),
  ],
  "markdown-it": [() => new MarkdownIt({ linkify: true }).render("# a %20 b.example")],
  marked: [
    () => marked.parse("# a\n*b*\nc"),
    () => marked.use({ breaks: true }),
    () => marked.use({ renderer: { hr: () => "" } }),
  ],
  moment: [
    () => moment("5 March 2024", "D MMMM YYYY").format("ll") + moment("Mar", "MMM", true).isValid(),
    () => moment.locale("fr"),
    () => moment.relativeTimeThreshold("s", 10),
  ],
  numeral: [() => numeral(1000).format("0,0"), () => numeral.zeroFormat("none")],
  papaparse: [() => Papa.unparse(Papa.parse("a,b\n1,2").data)],
  ramda: [() => R.sum(R.map(R.inc, [1]))],
  semver: [() => semver.satisfies("1.2.3", "^1.0.0")],
  uuid: [() => (v4() + v7()).length],
  validator: [() => validator.isEmail("a@b.example")],
  yaml: [() => YAML.stringify(YAML.parse("a: [1, 2]"))],
  yup: [() => yup.number().min(2).isValidSync(1), () => yup.setLocale({ number: { min: "small" } })],
  zod: [
    () => z.object({ a: z.string().email().describe("a") }).safeParse({ a: 1 }).success,
    () => z.config(z.locales.de()),
    () => z.config({ customError: () => "no" }),
  ],
};

const round = Number(process.argv[2]);
const [setUp, warnings] = [[], []];
process.on("warning", ({ code, message }) => code === "RDDJS_PACKAGE_CHANGED" && warnings.push(message));
const sc = new RDDContext({ master: "local" });
for (const [name, [use, ...setUps]] of Object.entries(cases)) {
  use();
  if (round in setUps) setUp.push(name);
  await setUps[round]?.();
  await sc.range(0, 1).map(use).collect();
}
await sc.stop();
console.log(JSON.stringify({ setUp, warnings }));
