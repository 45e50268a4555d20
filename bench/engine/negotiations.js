import { times } from './numbers.js';

export function negotiationOf(template, initiator, respondent) {
  return { template, governingLaw: 'ENGLAND_WALES', stances: { initiator, respondent } };
}

/** A domain as a customer would send it: own paper, with `weight`, `values` and `walkAway`. */
export function negotiationOfDomain({ issues, parties }) {
  const clauses = issues.map(({ id, options }) => clauseOf(id, options, () => null));
  const stances = parties.map((party) => ({
    walkAway: party.reservation,
    entries: issues.map((issue) => ({
      ...entryOf(issue.id, favouriteOf(party, issue)),
      weight: party.weights[issue.id],
      values: party.values[issue.id],
    })),
  }));
  return negotiationOf({ clauses }, ...stances);
}

export function favouriteOf(party, { id, options }) {
  const values = party.values[id];
  return options.reduce((best, option) => (values[option] > values[best] ? option : best));
}

/** Clauses whose options are evenly spaced along a scale. */
export function scaledTemplate(clauseCount, optionCount) {
  const codes = times(optionCount, (index) => `option-${index}`);
  const positionOf = (index) => index / (optionCount - 1);
  return { clauses: times(clauseCount, (index) => clauseOf(`clause-${index}`, codes, positionOf)) };
}

export function randomStance({ clauses }, random) {
  return {
    entries: clauses.map(({ clauseId, options }) => ({
      ...entryOf(clauseId, random.pick(options).code),
      priority: random.between(1, 5),
      flexibility: random.between(1, 5),
    })),
  };
}

function clauseOf(clauseId, codes, positionOf) {
  const options = codes.map((code, index) => ({
    code,
    label: code,
    position: positionOf(index),
    unavailableUnder: [],
  }));
  return { clauseId, title: clauseId, options };
}

function entryOf(clauseId, preferredOptionId) {
  return {
    clauseId,
    preferredOptionId,
    priority: 3,
    flexibility: 3,
    isRedLine: false,
    acceptableOptions: [],
  };
}
