// The part of HBase's RPC protocol that is used here. Fields that are left out are skipped when they arrive.
import { parse, type Type } from "protobufjs";

const { root } = parse(`
  message User { required string name = 1; }
  message Version {
    required string version = 1; required string url = 2; required string revision = 3; required string user = 4;
    required string date = 5; required string checksum = 6; optional uint32 major = 7; optional uint32 minor = 8;
  }
  message ConnectionHeader { optional User user = 1; optional string service = 2; optional Version version = 5; }
  message RequestHeader { optional uint32 callId = 1; optional string method = 3; optional bool hasBody = 4; optional uint32 timeoutMs = 7; }
  message CallFailure { optional string name = 1; optional bytes trace = 2; }
  message ResponseHeader { optional uint32 callId = 1; optional CallFailure failure = 2; }

  message ServerName { required string host = 1; optional uint32 port = 2; }
  message Location { optional ServerName server = 2; }
  message GetMetaRegionLocationsRequest {}
  message GetMetaRegionLocationsResponse { repeated Location locations = 1; }
  message RegionInfo { optional bytes start = 3; optional bytes end = 4; optional bool offline = 5; optional bool split = 6; }
  message RegionName { required uint32 type = 1; required bytes name = 2; }

  message Column { required bytes family = 1; repeated bytes qualifiers = 2; }
  message Scan { repeated Column columns = 1; optional bytes start = 3; optional bytes end = 4; optional bool cacheBlocks = 8 [default = true]; optional uint64 maxBytes = 10; }
  message ScanRequest {
    optional RegionName region = 1; optional Scan scan = 2; optional uint64 scannerId = 3; optional uint32 rows = 4;
    optional bool close = 5; optional uint64 sequence = 6; optional bool handlesPartials = 7; optional bool handlesHeartbeats = 8;
  }
  message Cell { optional bytes row = 1; optional bytes family = 2; optional bytes qualifier = 3; optional bytes value = 6; }
  message Result { repeated Cell cells = 1; optional bool partial = 5; }
  message ScanResponse { optional uint64 scannerId = 2; repeated Result results = 5; optional bool moreInRegion = 8; }

  message Value { optional bytes qualifier = 1; optional bytes value = 2; }
  message Family { required bytes family = 1; repeated Value values = 2; }
  message Mutation { optional bytes row = 1; optional uint32 type = 2; repeated Family families = 3; }
  message Action { optional uint32 index = 1; optional Mutation mutation = 2; }
  message RegionActions { required RegionName region = 1; repeated Action actions = 3; }
  message MultiRequest { repeated RegionActions regions = 1; }
  message Outcome { optional uint32 index = 1; optional CallFailure failure = 3; }
  message RegionOutcomes { repeated Outcome outcomes = 1; optional CallFailure failure = 2; }
  message MultiResponse { repeated RegionOutcomes regions = 1; }
`);

export const messageType = (name: string): Type => root.lookupType(name);

export interface CallFailure {
  /** Of the Java class. */
  readonly name: string;
  readonly trace: Uint8Array;
}

export interface Cell {
  readonly row: Buffer;
  readonly family: Buffer;
  readonly qualifier: Buffer;
  readonly value: Buffer;
}

export interface Responses {
  GetMetaRegionLocations: { locations: { server: { host: string; port: number } | null }[] };
  Scan: { scannerId: unknown; results: { cells: Cell[]; partial: boolean }[]; moreInRegion: boolean };
  Multi: { regions: { outcomes: { index: number; failure: CallFailure | null }[]; failure: CallFailure | null }[] };
}

export const regionNamed = (name: Uint8Array): object => ({ type: 1, name });
