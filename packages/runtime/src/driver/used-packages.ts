import { packageRootOf, usedPackages, type UsedPackage } from "@rddjs/closure/internal";
import { locatedOptionals } from "@rddjs/io/internal/light";
import { dirname } from "node:path";

/** Each call of the result gives the packages that tasks have come to need since the last. */
export function newlyUsedPackages(): () => UsedPackage[] {
  let [usedSeen, optionalsSeen] = [0, 0];
  return () => {
    const used = usedPackages.slice(usedSeen);
    for (const [specifier, file] of [...locatedOptionals].slice(optionalsSeen)) {
      used.push({ root: packageRootOf(dirname(file)) as string, specifier });
    }
    [usedSeen, optionalsSeen] = [usedPackages.length, locatedOptionals.size];
    return used;
  };
}
