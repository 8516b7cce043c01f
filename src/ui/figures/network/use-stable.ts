import { useShallow } from 'zustand/react/shallow';

/** The object of an earlier render, for as long as its fields are the same. */
export function useStable<Value>(value: Value): Value {
  return useShallow((same: Value) => same)(value);
}
