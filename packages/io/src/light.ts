// The few things that the engine needs of this package in every program. The rest is a third of all the code that a
// process would load, so it waits until a program uses a file.
export { InputError } from "./errors";
export { describeFileFunction } from "./file-functions";
export { locatedOptionals } from "./optional-package";
