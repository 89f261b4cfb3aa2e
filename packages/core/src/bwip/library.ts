// As much of bwip-js as we use.

/** A linear symbol. `sbs` holds the widths of bar, space, … in points; heights are in inches. */
export interface RawBars {
  sbs: number[]
  /** Each bar's height, and that of its foot above the baseline. */
  bhs: number[]
  bbs: number[]
  txt?: [text: string, ...rest: unknown[]][]
}

/** A matrix symbol. A stacked one lists each row once, and `pixy` counts its modules. */
export interface RawCells {
  pixs: number[]
  pixx: number
  pixy: number
}

export type BwipOptions = Record<string, string | number | boolean>

export interface Library {
  raw(type: string, text: string, options: BwipOptions): (RawBars | RawCells)[]
  render(options: BwipOptions, drawing: object): unknown
}
