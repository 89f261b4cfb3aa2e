// Of all that Exif holds, we read and write one thing: how the camera was held.

const ORIENTATION_TAG = 0x112
/** A JPEG has this before the TIFF structure, and some programs put it into a WebP too. */
export const EXIF_PREFIX = 'Exif\0\0'

/** From 2 to 8. Nothing for a picture that is upright. */
export function orientationIn(exif: Buffer): number | undefined {
  const start = exif.toString('latin1', 0, 4) === 'Exif' ? EXIF_PREFIX.length : 0
  if (!/^(II|MM).{6}/s.test(exif.toString('latin1', start, start + 8))) return undefined
  const tiff = new DataView(exif.buffer, exif.byteOffset + start, exif.length - start)
  const little = tiff.getUint8(0) === 0x49
  const first = tiff.getUint32(4, little) + 2
  if (first > tiff.byteLength) return undefined
  const end = Math.min(tiff.byteLength, first + 12 * tiff.getUint16(first - 2, little))
  for (let at = first; at + 12 <= end; at += 12) {
    if (tiff.getUint16(at, little) !== ORIENTATION_TAG) continue
    const orientation = tiff.getUint16(at + 8, little)
    return orientation >= 2 && orientation <= 8 ? orientation : undefined
  }
  return undefined
}

/** A TIFF structure with the orientation alone, unless the picture is upright. */
export function onlyOrientation(exif: Buffer): Buffer | undefined {
  const orientation = orientationIn(exif)
  if (!orientation) return undefined
  const header = '4d4d002a00000008'
  // One entry: the tag, the type SHORT, a count of 1, and the value. No directory follows.
  const directory = `0001 0112 0003 00000001 000${orientation}0000 00000000`
  return Buffer.from(header + directory.replaceAll(' ', ''), 'hex')
}
