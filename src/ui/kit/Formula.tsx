import 'katex/dist/katex.min.css';
import { useLayoutEffect, useRef, type ReactElement } from 'react';
import './formula.css';
import { typeset } from '../../text/typeset.ts';

export function Formula({ tex }: { readonly tex: string }): ReactElement {
  const element = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    if (element.current) typeset(tex, element.current);
  }, [tex]);
  return <span ref={element} className="tex" />;
}
