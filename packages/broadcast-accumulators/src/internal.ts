// What this package offers the other rddjs packages, which pin its exact version. It may change in any release.
export { DriverAccumulator } from "./accumulator";
export { DriverBroadcast } from "./broadcast";
export { Replicas, type OperatorUpdates, type Reviver } from "./replicas";
export {
  isAccumulator,
  MAX_INLINE_PAYLOAD_BYTES,
  SharedVariable,
  variablesIn,
  type Payload,
  type PayloadFile,
  type SharedKind,
  type Shipper,
} from "./shared-variable";
export type { MonoidLike } from "./totals";
