import type { ReactElement, ReactNode } from 'react';

interface CardProps {
  readonly title?: ReactNode;
  readonly hint?: ReactNode;
  readonly actions?: ReactNode;
  readonly className?: string;
  readonly children?: ReactNode;
}

export function Card({ title, hint, actions, className = '', children }: CardProps): ReactElement {
  return (
    <section className={`card ${className}`}>
      {(title || actions) && (
        <div className="card-head row">
          {title && (
            <h2>
              {title} {hint && <span className="muted">{hint}</span>}
            </h2>
          )}
          {actions && <div className="row">{actions}</div>}
        </div>
      )}
      {children}
    </section>
  );
}
