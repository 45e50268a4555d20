export type SigningSettings = object;

export function readSigningSettings(_environment: NodeJS.ProcessEnv): SigningSettings {
  return {};
}
