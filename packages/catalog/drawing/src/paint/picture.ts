import { multiply, placing, type Matrix } from '../geometry.ts'
import type { Picture } from '../pictures/picture.ts'
import type { Canvas } from './canvas.ts'

/** `box` places the unit square, to which the picture is stretched. */
export function paintPicture(canvas: Canvas, picture: Picture, box: Matrix): void {
  const { parts = [], notice } = picture
  if (!picture.parts && !notice) throw new TypeError('This picture was read only for a page.')
  const matrix = multiply(box, placing(0, 0, 1 / picture.width, 1 / picture.height))
  for (const part of parts) {
    if ('bitmap' in part) canvas.image(part, matrix)
    else canvas.fill(part, matrix)
  }
}
