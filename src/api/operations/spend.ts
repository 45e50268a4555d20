import type { ModelTotals } from '../../db/operations/overview.js';
import type { Settings } from '../../settings.js';

/** In the currency in which the operator gave the model's price. Undefined without one. */
export function spendOf(
  { model, inputTokens, outputTokens }: ModelTotals,
  { operations }: Settings,
): number | undefined {
  const price = operations.modelPrices.get(model);
  return price && (inputTokens * price.input + outputTokens * price.output) / 1_000_000;
}
