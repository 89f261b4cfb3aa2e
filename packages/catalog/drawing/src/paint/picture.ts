import { multiply, placing, rectangle, transform, type Matrix } from '../geometry.ts'
import type { Picture } from '../pictures/picture.ts'
import type { Canvas } from './canvas.ts'

/** `box` places the unit square, to which the picture is stretched. */
export function paintPicture(canvas: Canvas, picture: Picture, box: Matrix): void {
  const { parts = [], outlines, notice } = picture
  if (!picture.parts && !notice) throw new TypeError('This picture was read only for a page.')
  const matrix = multiply(box, placing(0, 0, 1 / picture.width, 1 / picture.height))
  if (!outlines || !canvas.outline || !canvas.clip) {
    for (const part of parts) canvas.image(part, matrix)
    return
  }
  canvas.clip(transform(rectangle(0, 0, 1, 1), box), () => {
    for (const part of outlines) {
      if ('bitmap' in part) canvas.image(part, matrix)
      else canvas.outline!(part, matrix)
    }
  })
}
