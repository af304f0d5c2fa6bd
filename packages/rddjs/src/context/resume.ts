import { useFingerprints } from "@rddjs/closure/internal";
import { checkOptions } from "@rddjs/codec/internal";
import type { Checks } from "@rddjs/rdd-core/internal";
import { loadIo, type ResumeSettings } from "@rddjs/runtime/internal";

/** Checks the option. It must come before any function is captured. */
export function resumeOf(call: Checks, given: unknown, reports: boolean): ResumeSettings | undefined {
  if (given === undefined) return undefined;
  const options = typeof given === "string" ? { dir: given } : given;
  call.expect(options?.constructor === Object, "resume", "a folder, or { dir, maxSize }", given);
  checkOptions("RDDContext's resume", options, ["dir", "maxSize"]);
  const { dir, maxSize = "20g" } = options as { dir: unknown; maxSize?: number | string };
  call.expect(typeof dir === "string" && dir !== "", "resume's folder", "a path or a URI", dir);
  const scheme = /^(\w[\w+.-]+):\/\//.exec(dir as string)?.[1] ?? "file";
  if (!/^(file|s3a?|(web)?hdfs)$/i.test(scheme))
    call.refuse(`resume needs a local folder, S3 or HDFS, not ${scheme}://`);
  const maxBytes = call.bytes("resume.maxSize", maxSize, 1);
  useFingerprints();
  return { dir: loadIo().absolutePath("RDDContext's resume", dir), maxBytes, reports };
}
