export async function escrow(): Promise<void> {}
