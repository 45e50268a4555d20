export async function verify(_file: string, _options: { trust?: string }): Promise<void> {}
