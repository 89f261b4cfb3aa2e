import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { compile, WASM_FOLDER } from './toolchain.ts'

const { module, provenance } = await compile()
writeFileSync(join(WASM_FOLDER, 'quietzone.wasm'), module)
writeFileSync(join(WASM_FOLDER, 'provenance.json'), `${JSON.stringify(provenance, null, 2)}\n`)
console.log(`wasm/quietzone.wasm: ${module.length} bytes`)
