export async function mcp(_environment: NodeJS.ProcessEnv): Promise<void> {}
