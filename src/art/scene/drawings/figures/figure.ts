import type { Point } from '../../../svg.ts';
import type { Stage } from '../../stage.ts';

/** A paper cut-out that faces right, drawn with the top of its head at 0 and its middle at x = 0. */
export interface Figure {
  /** Outlines, filled one by one so that their winding does not matter. */
  body: readonly string[];
  /** Staffs, chains and the like, each with its width. */
  lines?: readonly (readonly [path: string, width: number])[];
  /** The part that takes the accent colour. */
  cloth?: string;
  /** Eyes, flames and whatever else is neither body nor cloth. */
  detail?: (stage: Stage, ink: string) => string;
  /** In its own units; 100 unless given. */
  height?: number;
  /** The point that touches the ground, if it is not under x = 0. */
  foot?: Point;
  hand?: Point;
  /** Made of light instead of shadow. */
  spectral?: boolean;
}
