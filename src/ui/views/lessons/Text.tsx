import type { ReactElement } from 'react';
import { formatNumber } from '../../../text/numbers.ts';
import { plural } from '../../../text/plural.ts';
import { Formula } from '../../kit/Formula.tsx';
import { evaluate } from '../../../lessons/evaluate.ts';
import type { Span } from '../../../lessons/lesson.ts';
import type { Scope } from '../../../lessons/quantities/scope.ts';

interface TextProps {
  readonly spans: readonly Span[];
  readonly scope: Scope;
}

/** A lesson's words, with the run's values filled in. */
export function Text({ spans, scope }: TextProps): ReactElement {
  return <>{spans.map((span, k) => render(span, scope, k))}</>;
}

function render(span: Span, scope: Scope, key: number): ReactElement | string {
  switch (span.kind) {
    case 'words':
      return span.text;
    case 'emphasis':
      return <em key={key}>{span.text}</em>;
    case 'bold':
      return (
        <b key={key}>
          <Text spans={span.spans} scope={scope} />
        </b>
      );
    case 'link':
      return (
        <a key={key} href={span.address} target="_blank" rel="noreferrer">
          <Text spans={span.spans} scope={scope} />
        </a>
      );
    case 'list': {
      const items = span.items.map((spans, k) => (
        <li key={k}>
          <Text spans={spans} scope={scope} />
        </li>
      ));
      return span.start === undefined ? (
        <ul key={key}>{items}</ul>
      ) : (
        <ol key={key} start={span.start}>
          {items}
        </ol>
      );
    }
    case 'formula':
      return <Formula key={key} tex={span.text} />;
    case 'value': {
      const value = evaluate(span.expression, scope);
      const isMissing = Number.isNaN(value);
      return (
        <strong key={key} className={isMissing ? 'lesson-missing muted' : 'lesson-value'}>
          {isMissing ? '(none in this run)' : wordsFor(value, span.noun)}
        </strong>
      );
    }
  }
}

function wordsFor(value: number | string, noun: string | undefined): string {
  if (typeof value === 'string') return value;
  return noun ? plural(value, noun) : formatNumber(value, Math.abs(value) < 10 ? 3 : 4);
}
