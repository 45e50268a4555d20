import { sum } from './numbers.js';

/** Absorbs floating-point error only. It is far below the data's six decimals. */
const SLACK = 1e-9;

/** Judges deals on a domain from the domain's own numbers. It shares no code with the engine. */
export function judgeOf(domain) {
  const { issues, parties } = domain;
  const isAcceptable = (utilities) =>
    parties.every(({ reservation }, side) => utilities[side] >= reservation - SLACK);

  const front = paretoFront(domain);
  const acceptable = front.filter(isAcceptable);
  const maxJoint = acceptable.reduce((most, utilities) => Math.max(most, sum(utilities)), 0);

  return (deal) => {
    const dealPossible = acceptable.length > 0;
    if (deal === undefined) return { dealPossible, agreed: false };

    const utilities = parties.map((party) => sum(issues.map(({ id }) => worth(party, id, deal[id]))));
    return {
      dealPossible,
      agreed: true,
      acceptable: isAcceptable(utilities),
      paretoOptimal: !front.some((rival) => beats(rival, utilities)),
      jointShare: sum(utilities) / maxJoint,
    };
  };
}

function worth({ weights, values }, issueId, option) {
  return weights[issueId] * values[issueId][option];
}

function beats(rival, utilities) {
  const gains = rival.map((utility, side) => utility - utilities[side]);
  return gains.every((gain) => gain >= -SLACK) && gains.some((gain) => gain > SLACK);
}

/** The whole front, with no bounds and no budget. */
function paretoFront({ issues, parties: [one, other] }) {
  let front = [[0, 0]];
  for (const { id, options } of issues) {
    const steps = undominated(options.map((option) => [worth(one, id, option), worth(other, id, option)]));
    front = undominated(steps.flatMap((step) => front.map(([x, y]) => [x + step[0], y + step[1]])));
  }
  return front;
}

function undominated(points) {
  const kept = [];
  for (const point of points.sort((one, other) => other[0] - one[0] || other[1] - one[1])) {
    if (kept.length === 0 || point[1] > kept.at(-1)[1] + SLACK / 1000) kept.push(point);
  }
  return kept;
}
