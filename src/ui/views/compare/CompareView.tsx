import { useEffect, useMemo, useState, type ReactElement } from 'react';
import { contendersOf } from '../../../state/compare/contenders.ts';
import { leaveRace, sameQuestion, startRace, useRace } from '../../../state/compare/race.ts';
import { sharedStops } from '../../../state/compare/shared-timeline.ts';
import { borrowTimeline, seekWhenThere, usePlayback } from '../../../state/playback.ts';
import { useSession } from '../../../state/session.ts';
import { Card } from '../../kit/Card.tsx';
import { formatNumber } from '../../../text/numbers.ts';
import { Transport } from '../../figures/timeline/Transport.tsx';
import { GapChart } from './GapChart.tsx';
import { lanesOf, type Lane } from './lanes.ts';
import { Results } from './Results.tsx';
import { Side } from './Side.tsx';
import './compare.css';

export default function CompareView(): ReactElement {
  return <Comparison key={useSession((session) => session.id)} />;
}

function Comparison(): ReactElement {
  const [sides, setSides] = useState([0, 1]);
  const { lanes, drawn } = useLanes(sides);
  const runs = drawn.flatMap(({ watched }) => watched ?? []);
  const stops = sharedStops(runs);
  const last = stops.length - 1;
  const stop = usePlayback(({ target }) => Math.min(target, last));

  useEffect(() => borrowTimeline(last), [last]);
  useEffect(() => {
    seekWhenThere(Infinity);
    return () => seekWhenThere(Infinity);
  }, []);

  const marks = [...new Set(drawn)].flatMap(({ watched, number }) => {
    const end = watched?.solution && sharedStops([watched]).at(-1);
    return end === undefined ? [] : [{ stop: stops.indexOf(end), label: `run ${number} ends` }];
  });
  const cursor = stop < last ? stops[stop] : undefined;
  return (
    <div className="compare">
      <Results lanes={lanes} />
      <Card className="compare-chart" title="Gap" hint="against iterations">
        <GapChart lanes={lanes} against="iteration" cursor={cursor} />
      </Card>
      <Card className="compare-chart" title="Gap" hint="against time">
        <GapChart lanes={lanes} against="milliseconds" />
      </Card>
      <div className="compare-sides">
        {drawn.map((lane, side) => (
          <Side
            key={side}
            {...{ lanes, lane, side, runs, stops }}
            onChoose={(k) => setSides(sides.with(side, k))}
          />
        ))}
      </div>
      <Transport
        {...{ last, stop, marks }}
        stopName={cursor === undefined ? 'The end' : `Iteration ${formatNumber(cursor)}`}
      />
    </div>
  );
}

/** Keeps the race going for the session's contenders, of which those at `sides` are drawn. */
function useLanes(sides: readonly number[]): { lanes: Lane[]; drawn: Lane[] } {
  const session = useSession();
  const race = useRace();
  const contenders = useMemo(() => contendersOf(session), [session]);
  const places = useMemo(
    () => sides.slice(0, contenders.length).map((place) => Math.min(place, contenders.length - 1)),
    [sides, contenders],
  );
  useEffect(() => {
    startRace(
      session,
      contenders,
      places.map((place) => contenders[place]),
    );
  }, [session, contenders, places]);
  useEffect(() => leaveRace, []);
  const lanes = lanesOf(
    contenders,
    race.work && sameQuestion(race.work, session) ? race : undefined,
  );
  return { lanes, drawn: places.map((place) => lanes[place]) };
}
