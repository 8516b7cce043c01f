/** Each symbol in plain words. */
export const MEANINGS = {
  objective: 'The objective’s value at this iterate, which need not meet the constraints yet.',
  auxiliary: 'The objective of a second problem, whose optimum proves that yours has none.',
  phase:
    'Phase I looks for a point inside, and the proof search for the reason that there is no optimum. Each solves a problem of its own, so its figures are not comparable with the rest.',
  dual: 'The value of the dual objective. It bounds the optimum only where the dual values are feasible.',
  dualBound:
    'The dual objective, at dual values that are feasible: no solution can be better than this.',
  theory:
    'How many steps the method took, and the most that its theory allows for coming this close.',
  residuals:
    'How far the iterate is from meeting the constraints, ‖Ax − b‖, and its dual values from meeting the dual’s.',
  gap: 'xᵀz + sᵀw. Once both sides are feasible it is the duality gap, from the objective to the dual bound, and it is 0 at the optimum.',
  relativeGap: 'The distance from the objective to the dual bound, as a share of the objective.',
  relativeResidual:
    'The most by which a primal or dual constraint is missed, as a share of the data’s size.',
  mu: 'The barrier parameter. It names a point of the central path, where every product x·z equals μ. The path reaches the optimum as μ falls to 0.',
  step: 'How far the step went along its direction, on the primal and on the dual side. 1 is the full step.',
  linear:
    'Steps of conjugate gradients spent on finding the direction, and the preconditioner that was used.',
  pivots: 'How many pivots the simplex method made after the interior path, to end at a vertex.',
  iterations: 'How many steps the method took.',
  residual: 'How far the iterate is from meeting the constraints, or from balancing every node.',
  dualResidual: 'How far the dual values are from meeting the dual constraints.',
  x: 'The flow, or the variable’s value.',
  s: 'The room left below the upper bound.',
  z: 'The dual slack of the lower bound: the price of being held there.',
  w: 'The dual slack of the upper bound: what one more unit of room would save.',
  theta:
    'The scaling weight 1 / (z/x + w/s): large where the value is free to move, small where it is pressed against a bound.',
  potential:
    'The node’s dual value. Flow moves where the difference in potential pays for the arc’s cost.',
  slack: 'The distance to the nearer of the constraint’s bounds; negative where it is broken.',
  dualValue: 'How much the optimum changes with one more unit of this constraint’s bound.',
  reducedCost:
    'The cost less what the dual values pay for: how much the objective changes with one more unit.',
} as const;

/** Of each side: while it is infeasible, and once it is feasible. */
export const FEASIBILITY = {
  primal: [
    'Primal infeasible: this iterate still breaks some constraints.',
    'Primal feasible: this iterate meets every constraint.',
  ],
  dual: [
    'Dual infeasible: these dual values still break the dual’s constraints, so they bound nothing.',
    'Dual feasible: these dual values prove a bound on the optimum.',
  ],
} as const;
