/**
 * `after`, with the very parts of `before` wherever the two are equal. A problem that is read anew
 * from edited text can then be told apart from the old one by identity, as after any other edit.
 */
export function sharingUnchanged<Value>(before: unknown, after: Value): Value {
  if (!isObject(before) || !isObject(after) || before.constructor !== after.constructor)
    return after;
  if (after instanceof Float64Array || after instanceof Int32Array || after instanceof Uint8Array) {
    const old = before as unknown as typeof after;
    const isSame =
      old.length === after.length &&
      after.every((value, i) => value === old[i] || Object.is(value, old[i]));
    return isSame ? (before as Value) : after;
  }
  const shared = Object.assign(Array.isArray(after) ? [] : {}, after) as Record<string, unknown>;
  for (const key of Object.keys(after)) shared[key] = sharingUnchanged(before[key], after[key]);
  const isSame = Object.keys({ ...before, ...after }).every((key) => shared[key] === before[key]);
  return (isSame ? before : shared) as Value;
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}
