// Nothing here is a promise to users. A class that is exported reaches tasks by name, rather than as a copy.
export { Insert } from "./insert";
export { Scan } from "./scan";
