/**
 * The package and its clauses by what each is worth to both sides. It draws the scores that the API gives this
 * viewer and nothing else: the Pareto front, or any package that was not chosen, would betray the other playbook.
 */
import type { JSX } from 'preact';
import { opposite } from '../../../domain/deal/deal.js';
import type { PartyRole } from '../../../domain/deal/settlement.js';
import type { TermsView, VisibleScores } from '../../../domain/deal/view.js';

const TICKS = [0, 50, 100];
const LEFT = 66;
const TOP = 20;
const SIDE = 250;
/** Without the other side's scores, the plot is a single line. */
const FLAT_HEIGHT = 20;

interface Spot {
  x: number;
  y: number;
  titles: string[];
}

export function Plot({ terms, viewer }: { terms: TermsView; viewer: PartyRole }): JSX.Element {
  const own = terms.satisfaction[viewer];
  const theirs = terms.satisfaction[opposite(viewer)];
  const bottom = TOP + (theirs === null ? FLAT_HEIGHT : SIDE);
  const whole = placeOf(terms.satisfaction, viewer);
  const summary = `The package scores ${own} for you${theirs === null ? '' : ` and ${theirs} for the other side`}.`;

  return (
    <figure class="plot">
      <svg viewBox={`0 0 ${LEFT + SIDE + 24} ${bottom + 56}`} role="img" aria-label={summary}>
        {TICKS.map((tick) => (
          <>
            <line x1={across(tick)} x2={across(tick)} y1={TOP} y2={bottom} />
            <text x={across(tick)} y={bottom + 30}>
              {tick}
            </text>
          </>
        ))}
        <text x={across(50)} y={bottom + 50}>
          Your score
        </text>
        {theirs === null ? <line x1={across(0)} x2={across(100)} y1={whole.y} y2={whole.y} /> : <TheirAxis />}
        {spotsOf(terms, viewer).map((spot) => (
          <Clauses spot={spot} />
        ))}
        <path class="whole" d={`M${whole.x} ${whole.y - 10}l10 10-10 10-10-10z`}>
          <title>{summary}</title>
        </path>
      </svg>
      <figcaption class="muted">
        The diamond is the whole package. A circle is a clause, or as many as it says.
      </figcaption>
    </figure>
  );
}

function TheirAxis(): JSX.Element {
  return (
    <>
      {TICKS.map((tick) => (
        <>
          <line x1={across(0)} x2={across(100)} y1={up(tick)} y2={up(tick)} />
          <text x={LEFT - 30} y={up(tick) + 4}>
            {tick}
          </text>
        </>
      ))}
      <text transform={`translate(12 ${up(50)}) rotate(-90)`}>Their score</text>
    </>
  );
}

function Clauses({ spot: { x, y, titles } }: { spot: Spot }): JSX.Element {
  const isSeveral = titles.length > 1;

  return (
    <g class="clause">
      <title>{titles.join(', ')}</title>
      <circle cx={x} cy={y} r={isSeveral ? 12 : 6} />
      {isSeveral && (
        <text x={x} y={y + 4}>
          {titles.length}
        </text>
      )}
    </g>
  );
}

/** Many clauses are won outright and so share a corner, where one circle would hide the others. */
function spotsOf({ clauses }: TermsView, viewer: PartyRole): Spot[] {
  const spots = new Map<string, Spot>();

  for (const { satisfaction, title } of clauses) {
    const { x, y } = placeOf(satisfaction, viewer);
    const spot = spots.get(`${x} ${y}`) ?? { x, y, titles: [] };
    spot.titles.push(title);
    spots.set(`${x} ${y}`, spot);
  }
  return [...spots.values()];
}

function placeOf(scores: VisibleScores, viewer: PartyRole): { x: number; y: number } {
  const theirs = scores[opposite(viewer)];
  return { x: across(scores[viewer] ?? 0), y: theirs === null ? TOP + FLAT_HEIGHT / 2 : up(theirs) };
}

function across(score: number): number {
  return LEFT + (SIDE * score) / 100;
}

function up(score: number): number {
  return TOP + SIDE - (SIDE * score) / 100;
}
