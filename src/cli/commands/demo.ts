import type { Settings } from '../../settings.js';

export async function demo(_settings: Settings): Promise<void> {}
