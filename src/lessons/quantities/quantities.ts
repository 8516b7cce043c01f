import { ofIterate } from './iterate.ts';
import { ofPlane } from './plane.ts';
import { ofPrices } from './prices.ts';
import { ofProof } from './proof.ts';
import { ofRun } from './run.ts';
import type { Quantities } from './scope.ts';
import { ofStep } from './step.ts';
import { ofTradeOffs } from './trade-offs.ts';

/** All that a lesson may ask about. Their meanings are in docs/teaching.md. */
export const quantities: Quantities = {
  ...ofRun,
  ...ofIterate,
  ...ofStep,
  ...ofPlane,
  ...ofPrices,
  ...ofProof,
  ...ofTradeOffs,
};

export const quantityNames = Object.keys(quantities);
