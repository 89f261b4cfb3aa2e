import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { compile, WASM_FOLDER } from './toolchain.ts'

const { modules, provenance } = await compile()
for (const [file, bytes] of modules) {
  writeFileSync(join(WASM_FOLDER, file), bytes)
  console.log(`wasm/${file}: ${bytes.length} bytes`)
}
writeFileSync(join(WASM_FOLDER, 'provenance.json'), `${JSON.stringify(provenance, null, 2)}\n`)
