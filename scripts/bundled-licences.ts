// Libraries that are bundled into dist/ travel with their licences.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Rolldown } from 'tsdown'

const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/
const PERMISSIVE = /^\(?(MIT|ISC|0BSD|Apache-2\.0|BSD-[23]-Clause|BlueOak-1\.0\.0)\b/

function notice(folder: string): string {
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  const { name, version, license = manifest.licenses?.[0]?.type } = manifest
  if (!PERMISSIVE.test(license)) throw new Error(`${name} is licensed under ${license}.`)
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file))
  const texts = files.map((file) => readFileSync(join(folder, file), 'utf8').trim())
  return [`${name} ${version} (${license})`, ...texts].join('\n\n')
}

/** Given to several builds, it lists the libraries of them all. */
export function bundledLicences(): Rolldown.Plugin {
  const folders = new Set<string>()
  return {
    name: 'bundled-licences',
    generateBundle(_options, bundle) {
      const code = Object.values(bundle).filter(({ fileName }) => fileName.endsWith('.js'))
      const modules = code.flatMap((chunk) => (chunk.type === 'chunk' ? chunk.moduleIds : []))
      for (const folder of modules.flatMap((id) => PACKAGE_FOLDER.exec(id)?.[0] ?? []))
        folders.add(folder)
      if (folders.size === 0) return
      const source = [...folders]
        .map(notice)
        .sort()
        .join(`\n\n${'-'.repeat(80)}\n\n`)
      this.emitFile({ type: 'asset', fileName: 'THIRD-PARTY-LICENSES.txt', source: `${source}\n` })
    },
  }
}
