/** Cloning a large problem for a message would hold up the page, so its arrays are transferred. */
import { transfer } from 'comlink';

type Numbers = Float64Array | Int32Array;

const LARGE_BYTES = 2 ** 19;

/** For a sender that has no more use for the value: its large arrays are gone once it is sent. */
export function givenAway<Value>(value: Value): Value {
  const buffers = new Set(largeArraysIn(value).map(({ buffer }) => buffer as ArrayBuffer));
  return buffers.size > 0 ? transfer(value, [...buffers]) : value;
}

/** A copy to send in the value's place. Each large array is copied in a task of its own. */
export async function copyToSend<Value>(value: Value): Promise<Value> {
  const copies = new Map<unknown, Numbers>();
  for (const array of largeArraysIn(value)) {
    await nextTask();
    copies.set(array, array.slice());
  }
  const copied = (part: unknown): unknown => {
    if (!isContainer(part)) return copies.get(part) ?? part;
    if (Array.isArray(part)) return part.map(copied);
    return Object.fromEntries(Object.entries(part).map(([key, inner]) => [key, copied(inner)]));
  };
  return copies.size > 0 ? givenAway(copied(value) as Value) : value;
}

function largeArraysIn(value: unknown): Numbers[] {
  if (isContainer(value)) return Object.values(value).flatMap(largeArraysIn);
  const isNumbers = value instanceof Float64Array || value instanceof Int32Array;
  return isNumbers && value.byteLength >= LARGE_BYTES ? [value] : [];
}

function isContainer(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !ArrayBuffer.isView(value);
}

/** A timer would do, but a hidden tab slows timers to one a second. */
export function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(undefined);
  });
}
