import { S3Client } from "@aws-sdk/client-s3";
import { partsOfUri } from "@rddjs/io/internal";

export interface ObjectName {
  readonly Bucket: string;
  readonly Key: string;
}

const CONNECT_MS = 10_000;
const IDLE_MS = 120_000;
const SETTINGS = "Check the bucket's name, and AWS_REGION, AWS_ENDPOINT_URL and the AWS credentials";
const SYSTEM_CODES: Readonly<Record<string, string | undefined>> = {
  NoSuchKey: "ENOENT",
  AccessDenied: "EACCES",
  KeyTooLongError: "ENAMETOOLONG",
};

let client: Promise<S3Client> | undefined;

export function objectAt(uri: string): ObjectName {
  const { authority, path } = partsOfUri(uri);
  return { Bucket: authority, Key: path.slice(1).replace(/\/$/, "") };
}

/** Credentials, region and endpoint come from the SDK's own chain: the environment, profiles, and the machine's role. */
async function connect(): Promise<S3Client> {
  // The version is pinned, so its notice about later ones is nothing to users, who would get it from each executor.
  process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED ??= "true";
  const { config } = new S3Client({});
  const { AWS_ENDPOINT_URL, AWS_ENDPOINT_URL_S3 } = process.env;
  return new S3Client({
    // A bucket elsewhere redirects to its own region.
    region: await config.region().catch(() => "us-east-1"),
    followRegionRedirects: true,
    // Other stores seldom have a host name for each bucket.
    forcePathStyle: Boolean(AWS_ENDPOINT_URL_S3 || AWS_ENDPOINT_URL),
    requestHandler: { connectionTimeout: CONNECT_MS, socketTimeout: IDLE_MS },
  });
}

export class S3Failure extends Error {
  readonly status: number | undefined;
  readonly code: string | undefined;

  /** Nothing else of `error` is kept, since S3 echoes the access key and the signed request in some of its fields. */
  constructor(error: unknown) {
    const { name, message, code, $metadata } = error as Error & {
      code?: string;
      $metadata?: { httpStatusCode?: number };
    };
    super(`S3: ${code ?? name}: ${message.replace(/\.$/, "")}. ${SETTINGS}`);
    this.status = $metadata?.httpStatusCode;
    this.code = SYSTEM_CODES[name];
  }
}

export async function s3<T>(call: (client: S3Client) => Promise<T>): Promise<T> {
  try {
    return await call(await (client ??= connect()));
  } catch (error) {
    throw new S3Failure(error);
  }
}
