import { writeFileSync } from 'node:fs'
import { compileFont } from './compile.ts'
import { FONT_NAMES } from './glyphs.ts'

for (const name of FONT_NAMES) {
  for (const [format, bytes] of Object.entries(await compileFont(name))) {
    writeFileSync(new URL(`../${name}.${format}`, import.meta.url), bytes)
    console.log(`fonts/${name}.${format}: ${bytes.length} bytes`)
  }
}
