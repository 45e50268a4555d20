import { repeat } from '../load.js';
import { alone, atMost, median } from '../results.js';
import { PACTA } from '../rig/rig.js';

const WARM_STARTS = 3;

export async function measureStart(rig) {
  const [first, ...warm] = await repeat(1 + WARM_STARTS, 1, async () => {
    const began = performance.now();
    const pacta = await rig.server(PACTA, { args: ['start'] });
    await pacta.get({}, '/readyz');
    const seconds = (performance.now() - began) / 1000;

    await pacta.stop();
    return seconds;
  });

  return [
    alone('`pacta start` on a new home', { value: first, unit: 's' }),
    alone('`pacta start` again', { value: median(warm), unit: 's', target: atMost(5) }),
  ];
}
