import { create } from 'zustand';
import { useSession } from './session.ts';
import type { HandRule } from '../solvers/lp/by-hand/iteration.ts';
import type { TypedPoint } from '../solvers/lp/by-hand/typed-start.ts';

/** The start and the rule of an iteration that is worked by hand. */
export interface TypedIteration extends TypedPoint, HandRule {}

/** How the figures are being looked at. Links and saves keep it, as a teacher prepared it. */
export interface Viewpoint {
  /** The stage of the step that was picked: by name, or the first or the last. */
  readonly stage?: string | 0 | -1;
  /** From where the polytope is seen, and from where the surface of three objectives. */
  readonly polytope?: { readonly yaw: number; readonly pitch: number };
  readonly surface?: Viewpoint['polytope'];
  /** The network's scale, and its shift as shares of the drawing's width and height. */
  readonly zoom?: { readonly k: number; readonly x: number; readonly y: number };
  readonly byHand?: TypedIteration;
}

export const useViewpoint = create<Viewpoint>(() => ({}));

useSession.subscribe((now, before) => {
  if (now.id !== before.id) useViewpoint.setState({}, true);
});
