import type { ReactElement } from 'react';
import { dismiss, useNotices, type Notice } from '../../state/notices.ts';
import { cancelReading, useOpening } from '../../state/open.ts';
import { Icon } from '../kit/Icon.tsx';
import { SurplusOffer } from './SurplusOffer.tsx';

export function Notices(): ReactElement {
  const notices = useNotices();
  const reading = useOpening((opening) => opening.reading);
  return (
    <div className="notices">
      {reading && (
        <div className="notice notice-reading" role="status">
          <div>
            <strong>Opening {reading.name}</strong>
            <progress aria-label="Progress" value={reading.fraction} />
          </div>
          <button className="button" onClick={cancelReading}>
            Cancel
          </button>
        </div>
      )}
      <SurplusOffer />
      {notices.map((notice) => (
        <div
          key={notice.title}
          className="notice"
          data-tone={notice.tone}
          role={notice.tone === 'info' ? 'status' : 'alert'}
        >
          <NoticeText notice={notice} />
          {notice.action && (
            <button
              className="button"
              onClick={() => {
                dismiss(notice);
                notice.action?.run();
              }}
            >
              {notice.action.label}
            </button>
          )}
          <button className="button quiet" aria-label="Dismiss" onClick={() => dismiss(notice)}>
            <Icon name="close" />
          </button>
        </div>
      ))}
    </div>
  );
}

export function NoticeText({ notice }: { readonly notice: Notice }): ReactElement {
  const { title, details, excerpt } = notice;
  return (
    <div>
      <strong>{title}</strong>
      {details?.map((detail, k) => (
        <p key={k}>{detail}</p>
      ))}
      {excerpt && (
        <pre className="notice-excerpt">
          <span className="muted">{excerpt.line} │ </span>
          {excerpt.text}
        </pre>
      )}
    </div>
  );
}
