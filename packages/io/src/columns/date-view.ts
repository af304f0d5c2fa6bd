import { DATE_GETTERS } from "@rddjs/codec/internal";
import { DAY_MS } from "../iso-text";

const scratch = new Date(0);

/** The day of its era, of 400 years that begin on 1 March. A leap day is then the last of its year. */
function dayOfEra(time: number): number {
  const days = Math.floor(time / DAY_MS) + 719_468;
  return (days - 146_097 * Math.floor(days / 146_097)) | 0;
}

function yearOfEra(day: number): number {
  return ((day - ((day / 1460) | 0) + ((day / 36_524) | 0) - ((day / 146_096) | 0)) / 365) | 0;
}

/** From 1 March. */
function dayOfYear(time: number): number {
  const day = dayOfEra(time);
  const year = yearOfEra(day);
  return day - (365 * year + (year >> 2) - ((year / 100) | 0));
}

/** Stands in for a `Date` of which only getters are called. V8 makes and reads one inline, unlike a `Date`. */
export class DateView {
  constructor(private readonly time: number) {}

  getTime(): number {
    return this.time;
  }

  valueOf(): number {
    return this.time;
  }

  getUTCFullYear(): number {
    const era = Math.floor((Math.floor(this.time / DAY_MS) + 719_468) / 146_097);
    return (400 * era + yearOfEra(dayOfEra(this.time)) + (dayOfYear(this.time) >= 306 ? 1 : 0)) | 0;
  }

  getUTCMonth(): number {
    return ((((5 * dayOfYear(this.time) + 2) / 153) | 0) + 2) % 12;
  }

  getUTCDate(): number {
    const day = dayOfYear(this.time);
    return day - (((153 * (((5 * day + 2) / 153) | 0) + 2) / 5) | 0) + 1;
  }

  static {
    for (const name of DATE_GETTERS) {
      if (Object.hasOwn(this.prototype, name)) continue;
      const getter = Reflect.get(Date.prototype, name) as (this: Date) => unknown;
      const value = function (this: DateView): unknown {
        scratch.setTime(this.time);
        return getter.call(scratch);
      };
      Object.defineProperty(this.prototype, name, { value });
    }
  }
}
