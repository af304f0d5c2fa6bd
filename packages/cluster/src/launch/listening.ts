import type { LaunchPlan } from "../driver/launcher";
import { describeAddress, type Address } from "../wire/address";

/** Something else starts the workers. */
export function listening(address: Address): LaunchPlan {
  const command = `rddjs worker listen://${describeAddress(address)} --secret-file FILE`;
  return {
    address: () => address,
    sharesFiles: false,
    launcher: {
      start: () => undefined,
      explainAbsence: () => `Start some with "${command}", where FILE holds cluster.secret.`,
      stop: () => Promise.resolve(),
    },
  };
}
