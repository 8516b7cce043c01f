/** The part of the drawing that goes with the stage of the step being explained. */
export const LITS = [
  /** The complementary products, and who has chosen a bound. */
  'classes',
  /** The scaling weights θ; in the plane, the Dikin ellipse. */
  'weights',
  'tree',
  /** The change of flow on each arc; in the plane, the tangent. */
  'direction',
  /** A second-order arc or a power series. */
  'curve',
  /** How far the step goes, and the arc or bound that blocks it. */
  'step',
  'tree-test',
  'max-flow-test',
  /** A simplex pivot's cycle. */
  'cycle',
] as const;
export type Lit = (typeof LITS)[number];

/** What the geometry can show. */
export const LAYERS = [
  'objective',
  'barrier',
  'centre',
  'path',
  'iterates',
  'step',
  'simplex',
  /** Those of the central path that a path-following rule keeps to. */
  'neighbourhood',
  /** The plane of two products x·z, in place of the region. */
  'products',
] as const;
export type Layer = (typeof LAYERS)[number];
