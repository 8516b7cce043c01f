import { useEffect, useState, type ReactElement } from 'react';
import { messageOf } from '../../state/notices.ts';
import { saveToFile, shareLink } from '../../state/saving/downloads.ts';
import { Dialog } from '../kit/Dialog.tsx';

const LOCAL = /^(localhost|127\.0\.0\.1|\[::1\])$/;

export default function ShareDialog({ onClose }: { readonly onClose: () => void }): ReactElement {
  const [link, setLink] = useState<string | null>();
  const [error, setError] = useState<string>();
  useEffect(() => {
    shareLink().then(setLink, (failure: unknown) => setError(messageOf(failure)));
  }, []);

  return (
    <Dialog title="Share" onClose={onClose}>
      {error && <p className="dialog-error">The link could not be made. {error}</p>}
      {link === undefined && !error && <p className="muted">Making the link…</p>}
      {link === null && (
        <p>
          This work is too big for a link. Send it as a file: dropped on this page, it opens just as
          you see it now.
        </p>
      )}
      {link && (
        <>
          <p>
            The link holds the problem and all your choices, down to the iteration, the stage, the
            layers and the camera. Nothing is uploaded.
          </p>
          <Copyable label="Link" text={link} primary />
          <Copyable
            label="Embed code"
            text={`<iframe src="${link.replaceAll('&', '&amp;')}&amp;embed=1" title="Central Path" width="100%" height="680"></iframe>`}
          />
          {LOCAL.test(location.hostname) && (
            <p className="muted">
              This page is served from your own computer, so the link opens only where Central Path
              runs at the same address. For a class, put the page on a web host, or send a file.
            </p>
          )}
        </>
      )}
      <div className="row dialog-buttons">
        <button
          className={link === null ? 'button primary' : 'button'}
          onClick={() => void saveToFile()}
        >
          Save to a file
        </button>
      </div>
    </Dialog>
  );
}

interface CopyableProps {
  readonly label: string;
  readonly text: string;
  readonly primary?: boolean;
}

function Copyable({ label, text, primary }: CopyableProps): ReactElement {
  const [outcome, setOutcome] = useState('Copy');

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome('Copied');
    } catch {
      setOutcome('Select it and copy');
    }
  }

  return (
    <div className="share-line">
      <label>
        <span>{label}</span>
        <input className="field" readOnly value={text} onFocus={(event) => event.target.select()} />
      </label>
      <button
        className={primary ? 'button primary' : 'button'}
        aria-live="polite"
        onClick={() => void copy()}
      >
        {outcome}
      </button>
    </div>
  );
}
