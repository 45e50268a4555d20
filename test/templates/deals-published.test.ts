import { describe, expect, test } from '@jest/globals';
import { loadTemplates } from '../../src/documents/templates/load-templates.js';
import { GOVERNING_LAWS, isAvailable, type TemplateClause } from '../../src/domain/deal/template.js';

const FORUM =
  'courts-default courts-delaware arbitration-jams arbitration-icc arbitration-aaa arbitration-lcia';

/** Dealroom's clauses and options, in its order. A `?` marks a clause that is not required. */
const PUBLISHED = {
  NDA: [
    'confidentiality-duration: 2-years 3-years 5-years perpetual',
    'permitted-disclosures: strict standard extended broad',
    'confidential-info-definition: narrow-marked standard broad',
    'return-destruction: strict-return standard-archive flexible-backup',
    `dispute-resolution: ${FORUM}`,
    'remedies: standard enhanced balanced',
    'agreement-term: 1-year 2-years 3-years',
    'non-solicitation?: none during-term extended',
    'assignment: no-assignment affiliate-only merger-exception',
  ],
  MSA: [
    'payment-terms: net-15 net-30 net-45 net-60',
    'ip-ownership: client-owns provider-owns-license joint-ownership',
    'liability-cap: 12-months-fees fees-per-sow 2x-annual-fees',
    'termination-convenience: no-convenience mutual-30-days mutual-60-days',
    'warranty-period: 30-days 60-days 90-days',
    'indemnification: ip-infringement-only standard-mutual broad-provider',
    'confidentiality-term: 3-years 5-years perpetual',
    'insurance: standard enhanced basic',
    'change-orders: formal-written email-approval threshold-based',
    'non-compete?: no-restrictions non-circumvention full-non-compete',
    `dispute-resolution: ${FORUM}`,
  ],
  SAAS: [
    'uptime-sla: 99-9-percent 99-5-percent 99-99-percent commercially-reasonable',
    'support-response: premium-24-7 standard-business basic-email',
    'data-ownership: customer-owns-all customer-plus-aggregated broad-provider-license',
    'termination-rights: locked-term exit-with-fee termination-with-notice',
    'price-changes: 30-day-notice 60-day-notice 90-day-notice',
    'auto-renewal: auto-renew-30-day-notice auto-renew-60-day-notice manual-renewal',
    'data-export: 30-day-export 60-day-export 90-day-export',
    'liability-cap: 12-months-fees direct-damages-only enhanced-data-breach',
    'security-standards: soc-2-type-2 iso-27001 soc2-and-iso',
    `dispute-resolution: ${FORUM}`,
  ],
  DPA: [
    'scope-processing: narrow standard broad',
    'processing-instructions: strict standard service-agreement',
    'subprocessor-approval: general-30d specific general-14d no-objection',
    'data-transfer: no-transfers sccs adequacy-or-sccs processor-discretion',
    'security-measures: iso27001 soc2 annex-defined processor-discretion',
    'breach-notification: 24h 48h 72h undue-delay',
    'data-subject-rights: full standard self-service',
    'audit-rights: full-onsite hybrid reports-only questionnaire',
    'data-deletion: return-delete-30d return-or-delete-60d delete-90d retain backup-rotation',
    'confidentiality: strict standard basic',
    'liability-indemnification: unlimited 2x-fees 1x-fees per-incident',
    'breach-liability-cap?: none supercap-2x subcap-1x',
    'term-termination: immediate-breach 30d-cure convenience fixed-renew',
    'governing-law-jurisdiction: es-madrid-courts us-courts us-jams us-aaa uk-london-courts uk-lcia uk-mediation custom',
    'government-access-requests?: commitments none',
    'data-retention?: 30-days 60-days 90-days',
  ],
  PRIVACY_NOTICE: [
    'data-collection-scope: minimal-collection standard-collection comprehensive-collection',
    'legal-basis: consent-primary legitimate-interest',
    'cookies-tracking: essential-cookies-only consent-based-cookies',
    'third-party-sharing: no-sharing service-providers-only',
    'international-transfers: no-international-transfers safeguarded-transfers',
    'data-retention: short-retention standard-retention',
    'data-subject-rights: standard-rights enhanced-rights',
    'children-privacy: no-children age-appropriate',
    'security-measures: standard-security enhanced-security',
    'updates-notification: website-only proactive-notification',
  ],
};

const templates = await loadTemplates();
const clauses = templates.flatMap(({ contractType, clauses }) =>
  clauses.map((clause) => ({ ...clause, name: `${contractType} ${clause.clauseId}` })),
);

describe('the templates that Dealroom publishes', () => {
  test.each(Object.entries(PUBLISHED))('%s has the same clauses and options', (type, published) => {
    const template = templates.find(({ contractType }) => contractType === type);

    expect(template?.clauses.map(summarise)).toEqual(published);
  });

  test('are the free ones, and two more are premium', () => {
    const types = (premium: boolean): string[] =>
      templates.filter(({ isPremium }) => isPremium === premium).map(({ contractType }) => contractType);

    expect(types(false).toSorted()).toEqual(Object.keys(PUBLISHED).toSorted());
    expect(types(true)).toEqual(['DATA_LICENSE', 'SOFTWARE_LICENSE']);
  });

  test('restrict these options to these laws, and no other option', () => {
    const restricted = clauses.flatMap(({ name, options }) =>
      options
        .filter(({ unavailableUnder }) => unavailableUnder.length > 0)
        .map((option) => [
          `${name} ${option.code}`,
          GOVERNING_LAWS.filter((law) => isAvailable(option, law)),
        ]),
    );

    expect(Object.fromEntries(restricted)).toEqual({
      'NDA non-solicitation extended': ['ENGLAND_WALES', 'SPAIN'],
      'MSA non-compete full-non-compete': ['ENGLAND_WALES', 'SPAIN'],
      'DPA data-transfer no-transfers': ['ENGLAND_WALES', 'SPAIN'],
      'DPA breach-liability-cap supercap-2x': ['ENGLAND_WALES', 'SPAIN'],
      'DPA breach-liability-cap subcap-1x': ['ENGLAND_WALES', 'SPAIN'],
      'DPA governing-law-jurisdiction es-madrid-courts': ['SPAIN'],
      'DPA governing-law-jurisdiction us-courts': ['CALIFORNIA'],
      'DPA governing-law-jurisdiction us-jams': ['CALIFORNIA'],
      'DPA governing-law-jurisdiction us-aaa': ['CALIFORNIA'],
      'DPA governing-law-jurisdiction uk-london-courts': ['ENGLAND_WALES'],
      'DPA governing-law-jurisdiction uk-lcia': ['ENGLAND_WALES'],
      'DPA governing-law-jurisdiction uk-mediation': ['ENGLAND_WALES'],
    });
  });

  test('use the title and label of the published example', () => {
    const retention = clauses.find(({ name }) => name === 'DPA data-retention');

    expect(retention?.title).toBe('Data Retention Period');
    expect(retention?.options[0]?.label).toBe('30 Days');
  });
});

test('every template offers the three laws and both languages', () => {
  for (const template of templates) {
    expect(template).toMatchObject({
      jurisdictions: ['CALIFORNIA', 'ENGLAND_WALES', 'SPAIN'],
      languages: ['en', 'es'],
    });
  }
});

describe('scales', () => {
  const ordered = clauses.filter(({ options }) => options.every(({ position }) => position !== null));

  test('only forums and the choice whether to serve children have none', () => {
    const unordered = clauses.filter((clause) => !ordered.includes(clause)).map(({ clauseId }) => clauseId);

    expect(new Set(unordered)).toEqual(
      new Set(['dispute-resolution', 'governing-law-jurisdiction', 'children-privacy']),
    );
  });

  test.each([
    ['SAAS uptime-sla', 'commercially-reasonable 99-5-percent 99-9-percent 99-99-percent'],
    ['SAAS auto-renewal', 'auto-renew-60-day-notice auto-renew-30-day-notice manual-renewal'],
    ['MSA ip-ownership', 'provider-owns-license joint-ownership client-owns'],
    ['MSA insurance', 'basic standard enhanced'],
    ['MSA termination-convenience', 'no-convenience mutual-60-days mutual-30-days'],
    ['NDA remedies', 'balanced standard enhanced'],
    ['DPA subprocessor-approval', 'specific general-30d general-14d no-objection'],
  ])('that of %s is not the order of its list', (name, scale) => {
    const clause = ordered.find((each) => each.name === name);

    expect(clause && alongScale(clause).map(({ code }) => code)).toEqual(scale.split(' '));
  });

  test('each runs from 0 to 1, with no two options in one place', () => {
    const faulty = ordered.filter((clause) => {
      const positions = alongScale(clause).map(({ position }) => position);
      return positions[0] !== 0 || positions.at(-1) !== 1 || new Set(positions).size < positions.length;
    });

    expect(faulty.map(({ name }) => name)).toEqual([]);
  });

  test('each step along one moves the biases towards the same party', () => {
    const faulty = ordered.filter((clause) => {
      const leanings = alongScale(clause).map(({ biasPartyA, biasPartyB }) => biasPartyA - biasPartyB);
      const steps = leanings.slice(1).map((leaning, index) => leaning - (leanings[index] ?? 0));
      return !(steps.every((step) => step > 0) || steps.every((step) => step < 0));
    });

    expect(faulty.map(({ name }) => name)).toEqual([]);
  });
});

function summarise({ clauseId, isRequired, options }: TemplateClause): string {
  return `${clauseId}${isRequired ? '' : '?'}: ${options.map(({ code }) => code).join(' ')}`;
}

function alongScale({ options }: TemplateClause): TemplateClause['options'] {
  return options.toSorted((first, second) => (first.position ?? 0) - (second.position ?? 0));
}
