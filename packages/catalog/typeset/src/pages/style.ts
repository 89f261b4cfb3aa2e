// What options say of a whole PDF.
import type { Picture } from '@quietzone/catalog/drawing'

export interface NamedPicture {
  /** Missing if it cannot be read. */
  picture: Picture | undefined
  address: string
}

/** `Image` is a string while a picture is only named. */
export interface BookStyle<Image = NamedPicture> {
  runningTitle?: string | undefined
  footer?: string | undefined
  brand?: Image | undefined
  cover?: Image | undefined
  backCover?: Image | undefined
  booklet?: boolean | undefined
  bleed?: number | undefined
}

/** Of each option, the first that is given. */
export function mergedStyle(styles: readonly BookStyle[]): BookStyle {
  const entries = styles.toReversed().flatMap((style) => Object.entries(style))
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined))
}
