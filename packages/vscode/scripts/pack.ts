// Writes quietzone.vsix: a ZIP file of the extension, with two files that describe it.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { extname, join, relative } from 'node:path'
import { zipSync } from 'fflate'
import { lookup } from 'mrmime'
import { ROOT } from '../../../scripts/packages.ts'
import { buildExtension } from './build.ts'

const folder = join(ROOT, '.cache/vscode/extension')
await buildExtension(folder)

const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
  .filter((entry) => entry.isFile())
  .map((entry) => join(entry.parentPath, entry.name))
  .sort()
const { name, version, publisher, displayName, description, engines } = JSON.parse(
  readFileSync(join(folder, 'package.json'), 'utf8'),
)
const types = [...new Set(['.vsixmanifest', ...paths.map(extname)])]
  .filter(Boolean)
  .map((ending) => {
    return `<Default Extension="${ending}" ContentType="${lookup(ending) ?? 'application/octet-stream'}"/>`
  })

const files: Record<string, Uint8Array> = {
  '[Content_Types].xml': Buffer.from(`<?xml version="1.0" encoding="utf-8"?>
<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">${types.join('')}</Types>
`),
  'extension.vsixmanifest': Buffer.from(`<?xml version="1.0" encoding="utf-8"?>
<PackageManifest Version="2.0.0" xmlns="http://schemas.microsoft.com/developer/vsx-schema/2011">
  <Metadata>
    <Identity Language="en-US" Id="${name}" Version="${version}" Publisher="${publisher}"/>
    <DisplayName>${displayName}</DisplayName>
    <Description>${description}</Description>
    <Properties><Property Id="Microsoft.VisualStudio.Code.Engine" Value="${engines.vscode}"/></Properties>
  </Metadata>
  <Installation><InstallationTarget Id="Microsoft.VisualStudio.Code"/></Installation>
  <Dependencies/>
  <Assets><Asset Type="Microsoft.VisualStudio.Code.Manifest" Path="extension/package.json" Addressable="true"/></Assets>
</PackageManifest>
`),
}
for (const path of paths) {
  files[`extension/${relative(folder, path).replaceAll('\\', '/')}`] = readFileSync(path)
}
writeFileSync(join(ROOT, 'quietzone.vsix'), zipSync(files))
console.log('Wrote quietzone.vsix. To install it, run: code --install-extension quietzone.vsix')
