export async function mediation(): Promise<void> {}
