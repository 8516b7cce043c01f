/** Where a run ended within the clock's first tick, it is taken to have lasted this long. */
const UNMEASURED_MILLISECONDS = 0.5;

/**
 * A browser's clock may step by a whole millisecond, so that many iterations get one reading. They
 * took time all the same: spreads them evenly, up to the last reading.
 */
export function betweenTicks(readings: readonly number[]): number[] {
  const end = readings.at(-1) || UNMEASURED_MILLISECONDS;
  // Each tick came just before the first iteration that saw it; the last must also hold those after it.
  const ticks = [...readings.keys()].filter(
    (k) => readings[k] > (readings[k - 1] ?? 0) && readings[k] < end,
  );
  const places = [-1, ...ticks, readings.length - 1];
  const times = [0, ...ticks.map((k) => readings[k]), end];
  let from = 0;
  return readings.map((_, k) => {
    if (k > places[from + 1]) from++;
    const share = (k - places[from]) / (places[from + 1] - places[from]);
    return times[from] + share * (times[from + 1] - times[from]);
  });
}
