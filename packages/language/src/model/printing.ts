/** How an item looks on paper. */

export interface PrintStyle {
  /** In points. */
  readonly size?: number;
  /** Characters to the inch. */
  readonly pitch?: number;
  readonly isGothic?: boolean;
  readonly isTurned?: boolean;
  readonly widthFactor?: number;
  readonly heightFactor?: number;
}

export interface PrintStyles {
  readonly national?: PrintStyle;
  readonly alphanumeric?: PrintStyle;
}

/** An item's own clauses. The styles hold for all that lies below it. */
export interface Printing extends PrintStyles {
  /** In inches from the left. */
  readonly position?: number;
}
