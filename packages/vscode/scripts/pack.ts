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
const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
const { name, version, publisher, displayName, description, icon } = manifest

/** The marketplace makes its page from these, by the names that its own packer, vsce, gives them. */
const properties = Object.entries({
  'Code.Engine': manifest.engines.vscode,
  'Code.ExtensionKind': manifest.extensionKind.join(),
  'Code.ExecutesCode': true,
  'Services.Branding.Color': manifest.galleryBanner.color,
  'Services.Branding.Theme': manifest.galleryBanner.theme,
  'Services.GitHubFlavoredMarkdown': true,
  'Services.Content.Pricing': 'Free',
}).map(([id, value]) => `<Property Id="Microsoft.VisualStudio.${id}" Value="${value}"/>`)
const assets = Object.entries({
  'Code.Manifest': 'package.json',
  'Services.Content.Details': 'README.md',
  'Services.Content.License': 'LICENSE.txt',
  'Services.Icons.Default': icon,
}).map(([type, path]) => {
  return `<Asset Type="Microsoft.VisualStudio.${type}" Path="extension/${path}" Addressable="true"/>`
})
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
    <Tags>${manifest.keywords.join()}</Tags>
    <Categories>${manifest.categories.join()}</Categories>
    <GalleryFlags>Public</GalleryFlags>
    <Properties>${properties.join('')}</Properties>
    <License>extension/LICENSE.txt</License>
    <Icon>extension/${icon}</Icon>
  </Metadata>
  <Installation><InstallationTarget Id="Microsoft.VisualStudio.Code"/></Installation>
  <Dependencies/>
  <Assets>${assets.join('')}</Assets>
</PackageManifest>
`),
}
for (const path of paths) {
  files[`extension/${relative(folder, path).replaceAll('\\', '/')}`] = readFileSync(path)
}
writeFileSync(join(ROOT, 'quietzone.vsix'), zipSync(files))
console.log('Wrote quietzone.vsix. To install it, run: code --install-extension quietzone.vsix')
