export type MediatorSettings = object;

export function readMediatorSettings(_environment: NodeJS.ProcessEnv): MediatorSettings {
  return {};
}
