import { useEffect, useRef, useState, type ReactElement } from 'react';
import { type FormatName, FORMATS } from '../../../formats/formats.ts';
import type { PosedAs } from '../../../model/network.ts';
import type { Problem } from '../../../model/problem.ts';
import { Card } from '../../kit/Card.tsx';
import { formatNumber } from '../../../text/numbers.ts';
import { Segmented } from '../../kit/Segmented.tsx';
import { TextLink } from './text-link.ts';
import { fitsEditor, MOST_ENTRIES, ownFormat, type Parsed } from './text.ts';
import { useTypedText } from './typed-text.ts';

const LINEAR_FORMATS = (['algebra', 'lp', 'mps'] as const).map((value) => ({
  value,
  label: FORMATS[value].label,
}));

const REMINDERS: Record<PosedAs['kind'], string> = {
  'max-flow': 'p max NODES ARCS · n SOURCE s · n SINK t · a FROM TO CAPACITY',
  assignment: 'p asn NODES ARCS · n NODE for each on the first side · a FROM TO COST',
};

export function TextCard({ problem }: { readonly problem: Problem }): ReactElement {
  if (fitsEditor(problem)) return <Editor problem={problem} />;
  return (
    <Card title="Too large to edit as text" className="edit-text">
      <p className="placeholder">
        The text is read anew as you type, which would hold up the page beyond{' '}
        {formatNumber(MOST_ENTRIES)}{' '}
        {problem.kind === 'lp' ? 'variables, constraints or coefficients' : 'nodes or arcs'}.{' '}
        {problem.kind === 'network' ? 'Use the tables, or export' : 'Export'} this problem, edit the
        file and open it again.
      </p>
    </Card>
  );
}

function Editor({ problem }: { readonly problem: Problem }): ReactElement {
  const parent = useRef<HTMLDivElement>(null);
  const link = useRef<TextLink>(null);
  const [parsed, setParsed] = useState<Parsed>({ format: ownFormat(problem), warnings: [] });
  const setAside = useTypedText((typed) => typed.setAside);
  const discard = (): void => useTypedText.setState({ setAside: undefined });
  useEffect(() => {
    const own = parent.current && new TextLink(parent.current, setParsed);
    link.current = own;
    return () => own?.destroy();
  }, []);

  const { format, error, warnings } = parsed;
  const { message, line } =
    error ??
    warnings.find(({ serious }) => serious) ??
    warnings.find(({ assumed }) => !assumed) ??
    {};
  const posedAs = problem.kind === 'network' ? problem.posedAs?.kind : undefined;
  const formats = problem.kind === 'lp' && (
    <Segmented<FormatName>
      label="Format"
      options={LINEAR_FORMATS.map((option) => ({ ...option, disabled: Boolean(error) }))}
      value={format}
      onChange={(chosen) => chosen !== format && link.current?.convert(chosen)}
    />
  );
  return (
    <Card
      title="Text"
      hint={!formats && FORMATS[format].label}
      actions={formats}
      className="edit-text"
    >
      <div ref={parent} className="edit-editor" />
      <p
        className="edit-remark"
        data-tone={error ? 'error' : message && 'warning'}
        aria-live="polite"
      >
        {line !== undefined && (
          <button onClick={() => link.current?.goToLine(line)}>Line {line}:</button>
        )}{' '}
        {message ?? (posedAs ? REMINDERS[posedAs] : FORMATS[format].syntax?.reminder)}{' '}
        {error && (
          <button onClick={() => link.current?.rewrite()}>Go back to the last good version</button>
        )}
      </p>
      {setAside && (
        <p className="edit-remark" data-tone="warning" role="status">
          Text that could not be read was set aside.{' '}
          <button
            onClick={() => {
              discard();
              link.current?.type(setAside);
            }}
          >
            Bring it back
          </button>{' '}
          · <button onClick={discard}>Discard it</button>
        </p>
      )}
    </Card>
  );
}
