import { useEffect, useState, type ReactElement } from 'react';
import { notify } from '../../state/notices.ts';
import { openFiles, openText } from '../../state/open.ts';
import { isTyping } from './keys.ts';

/** The preview of tables stays, since what comes may be one more. */
const OTHER_DIALOG = 'dialog[open]:not(.import-dialog)';

/** Any other single line is more likely a stray paste than a problem. */
const ONE_LINE_PROGRAM = /^(?=.*(?:max|min))(?=.*(?:[<>=≤≥≦≧⩽⩾]|\\[lg]e))/is;

/** Takes files that are dropped anywhere on the page, and whatever is pasted outside a field. */
export function DropTarget(): ReactElement | null {
  const [hovering, setHovering] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    // Captured, so that a text editor under the pointer does not take the file as text.
    const options = { signal: listening.signal, capture: true };
    const onDragOver = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setHovering(true);
    };
    const onDrop = (event: DragEvent): void => {
      setHovering(false);
      takeFiles(event, event.dataTransfer);
    };
    addEventListener('dragover', onDragOver, options);
    addEventListener('dragleave', (event) => event.relatedTarget ?? setHovering(false), options);
    addEventListener('drop', onDrop, options);
    addEventListener('paste', onPaste, options);
    return () => listening.abort();
  }, []);
  return hovering ? <div className="drop-target">Drop a file to open it</div> : null;
}

function takeFiles(event: Event, data: DataTransfer | null): void {
  if (!data?.files.length) return;
  event.preventDefault();
  event.stopPropagation();
  document.querySelector<HTMLDialogElement>(OTHER_DIALOG)?.close();
  void openFiles([...data.files]);
}

function onPaste(event: ClipboardEvent): void {
  if (isTyping(event.target) && !(event.target instanceof HTMLSelectElement)) return;
  // Spreadsheets put a picture of the cells beside their text.
  const text = event.clipboardData?.getData('text/plain').trimEnd();
  if (!text || !(text.includes('\n') || ONE_LINE_PROGRAM.test(text)))
    return takeFiles(event, event.clipboardData);
  document.querySelector<HTMLDialogElement>(OTHER_DIALOG)?.close();
  void openText(text).then((failure) => failure && notify(failure));
}
