import { useRef, useState, type ReactElement } from 'react';
import { readableFormats } from '../../formats/formats.ts';
import type { Notice } from '../../state/notices.ts';
import { openFiles, openText } from '../../state/open.ts';
import { downloadTemplate } from '../../state/saving/workbooks.ts';
import { Dialog } from '../kit/Dialog.tsx';
import { NoticeText } from './Notices.tsx';
import { RecentProblems } from './RecentProblems.tsx';

export default function OpenDialog({ onClose }: { readonly onClose: () => void }): ReactElement {
  const picker = useRef<HTMLInputElement>(null);
  const [text, setText] = useState('');
  const [failure, setFailure] = useState<Notice>();

  async function openTyped(): Promise<void> {
    const refusal = await openText(text);
    if (refusal) setFailure(refusal);
    else onClose();
  }

  return (
    <Dialog title="Open a problem" onClose={onClose} className="open-dialog">
      <div className="open-file">
        <button className="button primary" data-autofocus onClick={() => picker.current?.click()}>
          Choose a file…
        </button>
        <p>or drop one anywhere on the page</p>
        <p className="muted">
          {readableFormats.join(', ')} or saved work, gzipped or not. It never leaves your computer.
        </p>
        <button className="button quiet" onClick={() => void downloadTemplate()}>
          Get a template workbook
        </button>
        <input
          ref={picker}
          type="file"
          multiple
          hidden
          onChange={({ target: { files } }) => {
            if (!files?.length) return;
            void openFiles([...files]);
            onClose();
          }}
        />
      </div>
      <textarea
        className="field"
        aria-label="A problem’s text"
        placeholder="Or paste a problem’s text, or cells from a spreadsheet"
        rows={4}
        spellCheck={false}
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
      {failure && (
        <div className="dialog-error" role="alert">
          <NoticeText notice={failure} />
        </div>
      )}
      <div className="row dialog-buttons">
        <button className="button" disabled={!text.trim()} onClick={() => void openTyped()}>
          Open this text
        </button>
      </div>
      <RecentProblems onOpen={onClose} />
    </Dialog>
  );
}
