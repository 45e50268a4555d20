import type { JSX } from 'preact';
import { opposite } from '../../../domain/deal/deal.js';
import type { PartyRole } from '../../../domain/deal/settlement.js';
import type { ClauseView, TermsView } from '../../../domain/deal/view.js';
import { Plot } from './plot.js';

export function Terms({ terms, viewer }: { terms: TermsView; viewer: PartyRole }): JSX.Element {
  const theirs = terms.satisfaction[opposite(viewer)];

  return (
    <>
      <section class="card tiles">
        <div class="stack">
          <h2>The trade-off</h2>
          <Scores scores={terms.satisfaction} viewer={viewer} />
          <p>{terms.explanation.summary}</p>
          <p class="muted">
            A side’s score runs from 0 for its worst terms to 100 for its best.
            {theirs === null && ' The other side keeps its scores private.'}
          </p>
        </div>
        <Plot terms={terms} viewer={viewer} />
      </section>
      <section class="card">
        <h2>Clauses</h2>
        <ol class="clauses">
          {terms.clauses.map((clause) => (
            <Clause clause={clause} viewer={viewer} />
          ))}
        </ol>
      </section>
    </>
  );
}

function Clause({ clause, viewer }: { clause: ClauseView; viewer: PartyRole }): JSX.Element {
  return (
    <li>
      <div>
        <h3>
          <bdi>{clause.title}</bdi>: <bdi class="option">{clause.optionLabel}</bdi>
        </h3>
        <p class="wording" dir="auto">
          {clause.optionDescription}
        </p>
        <p class="muted">{clause.reasoning}</p>
      </div>
      <Scores scores={clause.satisfaction} viewer={viewer} />
    </li>
  );
}

function Scores({ scores, viewer }: { scores: TermsView['satisfaction']; viewer: PartyRole }): JSX.Element {
  return (
    <div class="scores">
      <Score who="You" side="own" score={scores[viewer]} />
      <Score who="They" side="other" score={scores[opposite(viewer)]} />
    </div>
  );
}

function Score({
  who,
  side,
  score,
}: {
  who: string;
  side: string;
  score: number | null;
}): JSX.Element | null {
  if (score === null) return null;

  return (
    <>
      <span>{who}</span>
      <svg viewBox="0 0 100 8" preserveAspectRatio="none" aria-hidden="true">
        <rect class={side} width={score} height="8" />
      </svg>
      <b>{score}</b>
    </>
  );
}
