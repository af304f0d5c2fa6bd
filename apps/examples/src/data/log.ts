import { seededRandom } from "./random.js";

const SERVICES = ["api", "db", "cache", "mail", "search"];
const EVENTS = [
  ...["INFO request served", "INFO request served", "INFO cleared the ERROR flag", "WARN slow reply, near timeout"],
  ...["ERROR timeout after 30 s", "ERROR connection refused", "ERROR disk full"],
];

/** Lines such as `2025-01-01T00:00:07.000Z db ERROR disk full`, and now and then a line of a stack trace. */
export function generateLog(): string[] {
  const random = seededRandom(4);
  const pick = (choices: string[]): string => choices[Math.floor(random() ** 2 * choices.length)];
  return Array.from({ length: 50_000 }, (_, second) =>
    random() < 0.02
      ? "    at connect (net.js:12)"
      : `${new Date(Date.UTC(2025, 0, 1, 0, 0, second)).toISOString()} ${pick(SERVICES)} ${pick(EVENTS)}`,
  );
}
