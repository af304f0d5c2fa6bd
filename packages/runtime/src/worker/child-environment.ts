/** This process's environment, for a Node that it starts. A debugger's port belongs to the driver. */
export function childEnvironment(): NodeJS.ProcessEnv {
  return { ...process.env, NODE_OPTIONS: process.env.NODE_OPTIONS?.replace(/(^|\s)--inspect\S*/g, "") };
}
