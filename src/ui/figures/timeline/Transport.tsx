import type { CSSProperties, ReactElement } from 'react';
import { Icon } from '../../kit/Icon.tsx';
import { Select } from '../../kit/Select.tsx';
import { useSize } from '../../kit/use-size.ts';
import { placeMarks, type TimelineMark } from './place-marks.ts';
import './transport.css';
import { seek, step, togglePlay, usePlayback } from '../../../state/playback.ts';

interface TransportProps {
  /** Stops run from 0 to this. */
  readonly last: number;
  readonly stop: number;
  /** For screen readers. */
  readonly stopName?: string;
  readonly endsInAnswer?: boolean;
  readonly marks?: readonly TimelineMark[];
}

const SPEEDS = [0.5, 1, 2, 4, 10].map((value) => ({ value, label: `${value}×` }));
const MOST_DOTS = 60;
const setSpeed = (speed: number): void => usePlayback.setState({ speed });

export function Transport(props: TransportProps): ReactElement {
  const { last, stop, stopName, endsInAnswer, marks = [] } = props;
  const playing = usePlayback((playback) => playback.playing);
  const speed = usePlayback((playback) => playback.speed);
  const [scale, { width, rem }] = useSize();
  const at = (place: number): string => `${last ? (100 * place) / last : 0}%`;
  const allMarks = endsInAnswer ? [...marks, { stop: last, label: 'answer' }] : marks;
  const placed = placeMarks(allMarks, { last, stop, width: width / rem });
  const empty = last === 0;
  return (
    <section className="card transport" aria-label="Timeline">
      <div className="transport-buttons">
        <button
          className="button"
          aria-label="To the start"
          disabled={empty}
          onClick={() => seek(0)}
        >
          <Icon name="first" />
        </button>
        <button
          className="button"
          aria-label="Step back"
          title="Step back (←)"
          disabled={empty}
          onClick={() => step(-1)}
        >
          <Icon name="back" />
        </button>
        <button
          className="button primary"
          title="Play or pause (space)"
          disabled={empty}
          onClick={togglePlay}
        >
          <Icon name={playing ? 'pause' : 'play'} /> {playing ? 'Pause' : 'Play'}
        </button>
        <button
          className="button"
          aria-label="Step forward"
          title="Step forward (→)"
          disabled={empty}
          onClick={() => step(1)}
        >
          <Icon name="forward" />
        </button>
        <button
          className="button"
          aria-label="To the end"
          disabled={empty}
          onClick={() => seek(last)}
        >
          <Icon name="last" />
        </button>
      </div>
      <div className="transport-track" style={{ '--done': at(stop) } as CSSProperties}>
        <div ref={scale} className="transport-scale">
          {last <= MOST_DOTS &&
            Array.from({ length: last + 1 }, (_, k) => <i key={k} style={{ left: at(k) }} />)}
          {placed.map((mark) => (
            <b
              key={mark.stop}
              data-side={mark.side}
              title={mark.label}
              style={{ left: at(mark.stop) }}
            />
          ))}
          {placed.map(
            ({ stop: key, label, side, centre }) =>
              centre !== undefined && (
                <span key={key} data-side={side} style={{ left: `${centre}rem` }}>
                  {label}
                </span>
              ),
          )}
        </div>
        <input
          type="range"
          aria-label="Iteration"
          aria-valuetext={stopName}
          max={last}
          value={stop}
          disabled={empty}
          onChange={(event) => seek(event.target.valueAsNumber)}
        />
      </div>
      <Select label="Speed" options={SPEEDS} value={speed} onChange={setSpeed} />
    </section>
  );
}
