export async function dispute(): Promise<void> {}
