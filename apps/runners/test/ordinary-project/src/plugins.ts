import dayjs from "dayjs";
import customParseFormat from "dayjs/plugin/customParseFormat.js";
import Decimal from "decimal.js";
import { Settings } from "luxon";
import { marked } from "marked";

dayjs.extend(customParseFormat);
Decimal.set({ precision: 3 });
marked.use({ breaks: true });
Settings.defaultZone = "Asia/Tokyo";
