export type BillingSettings = object;

export function readBillingSettings(_environment: NodeJS.ProcessEnv): BillingSettings {
  return {};
}
