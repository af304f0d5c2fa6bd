const pid = process.pid;
export const loadedIn = () => pid;
export const handle = new WeakSet([loadedIn]);
