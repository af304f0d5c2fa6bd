// The half of this package that takes functions apart. It is loaded on first use, by `sender()`.
import { copy, type Shipment } from "./capture/capture";
import type { Origin } from "./capture/origin";
import { warnAbout } from "./capture/warnings";
import { noteClassesOf } from "./classes/definitions";

export { copy };
export { Inspection } from "./usage/facts";
export { writeDefinitions } from "./classes/definitions";
export { tokensOfModule } from "./syntax/parse";
export { identify } from "./classes/identify";
export { userModuleAt } from "./modules/user-modules";
export { packageModules } from "./modules/references";
export { describePackage } from "./package-state/snapshot";
export { changesIn } from "./package-state/changes";
export { packagesUsedBy } from "./package-state/uses";

export function capture(value: unknown, origin: Origin, preloaded?: ReadonlySet<string>): Shipment {
  const copied = copy(value, origin, preloaded);
  const { bytes, walk } = copied;
  warnAbout(walk, bytes.length, origin);
  return { bytes, handles: walk.handles, needs: noteClassesOf(copied) };
}
