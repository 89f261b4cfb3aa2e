import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { section, whole } from '../harness/markdown.ts'
import { runCommand } from '../harness/process.ts'
import { workspace } from '../harness/workspace.ts'

const TAGS = {
  'A value that is written out': '<Barcode value="SKU-1" />',
  'A computed Code 128': '<Barcode value={value} />',
  'A computed EAN-13': '<Barcode type="ean13" value={value} />',
  'A computed QR Code': '<Barcode type="qr" value={value} />',
  'A computed type': '<Barcode type={value} value={value} />',
}

/** The gzipped scripts of an app with a field, and this tag beside it. */
function scriptBytes(tag: string): number {
  const folder = workspace({
    'vite.config.js': `import barcode from 'quietzone/vite'
      export default { plugins: [barcode()] }`,
    'index.html': '<div id="app"></div><script type="module" src="/main.jsx"></script>',
    'main.jsx': `import { Barcode } from 'quietzone/react'
      import { useState } from 'react'
      import { createRoot } from 'react-dom/client'
      function App() {
        const [value, setValue] = useState('')
        return <main><input onChange={(event) => setValue(event.target.value)} />{value}${tag}</main>
      }
      createRoot(document.getElementById('app')).render(<App />)`,
  })
  runCommand('vite', ['build'], folder)
  const assets = join(folder, 'dist/assets')
  const scripts = readdirSync(assets).filter((name) => name.endsWith('.js'))
  return gzipSync(Buffer.concat(scripts.map((name) => readFileSync(join(assets, name))))).length
}

export function measure(): string {
  const without = scriptBytes('')
  return section(
    'A barcode in a React app',
    'Bytes that one `<Barcode>` adds to the gzipped script that Vite builds.',
    ['Tag', 'Added'],
    Object.entries(TAGS).map(([title, tag]) => [title, whole(scriptBytes(tag) - without)]),
  )
}
